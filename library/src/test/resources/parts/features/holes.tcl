# Two holes from the top of a block, side by side: "radius depth" pairs for each.
proc pair {first second} { start; bore {17 20 20} {0 0 -1} $first; bore {43 20 20} {0 0 -1} $second }

start; counterbore {17 20 20} {0 0 -1} 10 20; drill {43 20 20} {0 0 -1} 10 12
save plain-holes

pair {0 0 8 0 4 20 0 20} {0 0 8 0 5 12 0 12}
save tapered-holes

pair {0 0 8 0 4 4 4 20 0 20} {0 0 8 0 4 4 4 14 0 14}
save countersunk-holes

pair {0 0 8 0 8 6 4 6 4 20 0 20} {0 0 8 0 8 6 4 6 4 15 0 15}
save counterbores

# Spot face, counterbore and drill, with a 118 degree point.
start 60 40 30
counterbore {30 20 30} {0 0 -1} 24 1.5; counterbore {30 20 30} {0 0 -1} 14 9; drill {30 20 30} {0 0 -1} 9 22
save drilled-stack

start; bore {30 20 20} {0 0 -1} {0 0 8 0 8 7 11 7 11 12 8 12 8 20 0 20}
save undercut

# A mouth cone of 1.25 times the bore is a chamfer, and one of 1.4 times a countersink.
pair {0 0 5 0 4 1 4 20 0 20} {0 0 7 0 5 2 5 20 0 20}
save hole-mouths

turned {0 0 12 0 12 60 0 60}
counterbore {17 0 12} {0 0 -1} 8 24; counterbore {43 0 12} {0 0 -1} 8 14
save cross-holes

turned {0 0 12 0 12 90 0 90}
counterbore {15 4 15} {0 0 -1} 6 30
pcylinder cutter 3 60; ttranslate cutter 0 0 -30; trotate cutter 0 0 0 0 1 0 30; ttranslate cutter 45 0 0; remove cutter
counterbore {75 -4 15} {0 0 -1} 5 15
save offset-and-inclined-cross-holes

turned {0 0 20 0 20 50 0 50}
counterbore {50 10 0} {-1 0 0} 8 20
pcylinder cutter 3 80; ttranslate cutter 0 0 -40; trotate cutter 0 0 0 0 1 0 80; ttranslate cutter 25 -8 0; remove cutter
save offset-and-inclined-bores

# A bore that ends in a free curve, which runs smoothly into a flat floor.
start
beziercurve curve 3 8 0 14 8 0 9 4 0 9; mkedge bend curve
polyline rest 4 0 9 0 0 9 0 0 21 8 0 21 8 0 14; wire loop rest bend; mkplane section loop
revol cutter section 0 0 0 0 0 1 360; nurbsconvert cutter cutter; ttranslate cutter 30 20 0; remove cutter
save bowl-bottomed-hole
