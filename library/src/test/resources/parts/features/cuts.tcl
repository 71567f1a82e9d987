start; slots {-6 12 6 12 6 25 -6 25}
save slots

start; slots {-9 6 9 6 9 13 4 13 4 25 -4 25 -4 13 -9 13}
save t-slots

start; slots {0 11 14 25 -14 25}
save v-slots

start; slots {-10 12 10 12 3.5 25 -3.5 25}
save dovetails

start; slots {-4 12 4 12 10.5 25 -10.5 25}
save inverted-dovetails

start; counterbore {15 0 20} {0 1 0} 16 40; counterbore {45 0 20} {0 1 0} 16 25
save curved-slots

start; block -5 -5 12 70 19 20
save step

start; sink 12 {0 0 60 0 60 20 0 8}
save slant-step

start; block 38 -5 12 30 21 20
save blind-step

start; sink -5 {8 10 26 10 17 30}; sink -5 {36 12 52 12 52 28 36 28}
save faceted-holes

start; pocket 15 14 25 30 12 30 6
save cutout

start; pocket 10 8 20 40 24 10 5; roundEdges 2 {$z1 == 10}
save pocket

start; block 8 6 12 44 28 20; addBlock 22 15 12 16 10 6
save island

start; bore {30 20 20} {0 0 -1} {10 0 15 0 15 5 10 5}
save ring-groove

# A window with arc ends, sawn into a tube.
turned {7 0 10 0 10 60 7 60}
pcylinder cutter 14 9; trotate cutter 0 0 0 1 0 0 90; ttranslate cutter 30 4.5 16; remove cutter
save sawn-window

# A sunk pyramid has neither a floor nor a direction along which its walls run.
start; polyline mouth 18 10 20 42 10 20 42 30 20 18 30 20 18 10 20; vertex apex 30 20 14
thrusections cutter 1 1 mouth apex; remove cutter
save sunk-pyramid

# A slot of 8 along a quarter circle of R22.
start
polyline outline 18 0 0 26 0 0 26 0 10 18 0 10 18 0 0; mkplane section outline; revol cutter section 0 0 0 0 0 1 90
ttranslate cutter 18 8 14; remove cutter
counterbore {40 8 20} {0 0 -1} 8 6; counterbore {18 30 20} {0 0 -1} 8 6
save arc-slot

# A groove 3 deep and 4 wide all round a pocket's wall.
start 60 40 20; block 12 10 4 36 20 20; block 9 7 10 42 26 4
save grooved-pocket
