# Makes the parts in this folder: occt-draw -b -f cuts.tcl && gzip -9nf *.step
# Each starts as a block of 100 x 60 x 30 with a corner at the origin.
pload MODELING DATAEXCHANGE

proc start {} { uplevel #0 {box part 100 60 30} }
proc remove {} { uplevel #0 {bcut part part tool} }
proc block {x y z dx dy dz} { uplevel #0 [list box tool $x $y $z $dx $dy $dz]; remove }
proc sweep {depth args} { uplevel #0 [list profile outline {*}$args]; uplevel #0 [list prism tool outline 0 0 $depth]; remove }
proc drill {x y z radius} {
    uplevel #0 [list pcylinder tool $radius 40]
    uplevel #0 [list ttranslate tool $x $y $z]
    remove
}
proc save {name {unify 1}} {
    if {$unify} { uplevel #0 {unifysamedom part part} }
    param write.surfacecurve.mode Off
    uplevel #0 [list testwritestep $name.step part]
}
# The edges of a shape that lie wholly at one height.
proc edgesAt {shape height} {
    set found {}
    foreach edge [uplevel #0 [list explode $shape E]] {
        lassign [uplevel #0 [list bounding $edge]] x0 y0 z0 x1 y1 z1
        if {abs($z0 - $height) < 0.01 && abs($z1 - $height) < 0.01} { lappend found $edge }
    }
    return $found
}

start; sweep 20 O 20 20 22 L 4 C 5 90 C 5 90 L 4 C 5 90 C 5 90; sweep 40 O 60 20 -5 L 4 C 5 90 C 5 90 L 4 C 5 90 C 5 90
save short-obrounds 0

start; pcylinder round 10 40; box flats -8 -12 0 16 24 40; bcommon tool round flats; ttranslate tool 30 30 -5; remove
drill 70 30 -5 10; block 67 30 -5 6 13 40
save double-d-and-keyed-bore

start; sweep 20 O 0 0 24 X 8 T -8 8
save triangular-floor

start; block 20 10 22 60 40 20; block 20 10 10 25 20 30
save two-level-pocket

start
polyline lower 30 20 20 70 20 20 70 40 20 30 40 20 30 20 20
set out [expr {20 * tan(5 * acos(-1) / 180)}]
polyline upper 30-$out 20-$out 40 70+$out 20-$out 40 70+$out 40+$out 40 30-$out 40+$out 40 30-$out 20-$out 40
thrusections tool 1 1 lower upper; remove
save drafted-pocket

start; sweep 20 O -5 -5 18 X 65 Y 20 C 5 90 L 20 C -5 90 L 10 C 5 90 L 30
save open-pocket

start; sweep 20 O 10 10 20 X 80 Y 20 X -40 Y 20 X -40; box island 20 20 20 10 10 6; bfuse part part island
save l-pocket-with-island

start; block -5 20 10 110 12 8; block 40 -5 10 16 70 8
save crossing-passages

start; block -5 20 15 110 20 6; block -5 25 15 110 10 20; block 40 -5 8 12 70 30
save crossed-t-slot

start; sweep 20 O 44 20 22 L 12 R 60 L 12 R 60 L 12 R 60 L 12 R 60 L 12; block 40 10 -5 20 12 40
save hexagon-without-a-wall

start; block 10 10 20 80 40 20; box island 20 22 20 10 16 6; bfuse part part island; block 55 -5 12 10 70 30
save island-pocket-under-slot

start; block 30 20 20 40 20 20
polyline lower 30 20 29 70 20 29 70 40 29 30 40 29 30 20 29
polyline upper 28 18 31 72 18 31 72 42 31 28 42 31 28 18 31
thrusections tool 1 1 lower upper; remove
save pocket-with-chamfered-rim

start; block -5 -5 20 110 20 20; block -5 -5 20 25 70 20
save steps-around-a-corner

start; ellipse curve 50 30 -5 20 10; mkedge edge curve; wire loop edge; mkplane outline loop; prism tool outline 0 0 40; remove
save elliptic-cutout

start; box tool -5 20 18 110 20 30
set edges {}
foreach edge [edgesAt tool 18] {
    lassign [bounding $edge] x0 y0 z0 x1
    if {$x1 - $x0 > 100} { lappend edges 3 $edge }
}
blend tool tool {*}$edges; remove
save slot-with-corner-radii

start; block 30 20 20 40 20 20
foreach {x y} {31 21 69 21 31 39 69 39} { drill $x $y 20 2 }
save dog-bone-pocket

start; sweep 20 O -5 -5 20 X 75 Y 18 T -75 7.5
save stopped-slant-step

start; block 20 -5 20 12 70 20; block -5 25 20 110 8 20
save slots-on-one-floor

start; pcylinder tool 8 110; trotate tool 0 0 0 0 1 0 90; ttranslate tool -5 30 30; remove; block 40 -5 12 10 70 30
save divided-half-round-slot

start; block 20 -5 20 12 70 20; block 60 -5 20 12 70 20
save parallel-slots

# Eight by eight slots, each deeper than the last, leave 81 posts and cut every wall into nine pieces.
start
for {set i 0} {$i < 8} {incr i} {
    block [expr {8 + 11 * $i}] -5 [expr {28 - $i}] 4 70 20
    block -5 [expr {5 + 6.5 * $i}] [expr {27.5 - $i}] 110 3 20
}
save slot-lattice

start; pcylinder tool 12.5 5; trotate tool 0 0 0 1 0 0 90; ttranslate tool 50 30 35; remove
save woodruff-keyseat

start; polyline section 30 -5 20 60 -5 20 60 -5 40 30+20*tan(acos(-1)/6) -5 40 30 -5 20; mkplane outline section; prism tool outline 0 70 0; remove
save half-dovetail

start; set out [expr {20 * tan(2 * acos(-1) / 180)}]
polyline section 30 -5 20 40 -5 20 40+$out -5 40 30-$out -5 40 30 -5 20; mkplane outline section; prism tool outline 0 70 0; remove
save drafted-slot

# The two round-ended notches are in line, but the rib between the pockets parts them.
start; block 20 5 20 25 50 20; block 55 5 20 25 50 20
sweep 20 O 12 25 26 X 28 Y 10 X -28 C 5 180; sweep 20 O 88 35 26 D -1 0 L 28 Y -10 X 28 C 5 180
save notches-beside-a-rib

start; block -5 -5 5 110 70 30; sweep 20 O 100 20 -5 T -30 20 T -40 20 Y 5 X 75 Y -45
save bevelled-plate

start; polyline section 40 20 35 40 20 20 45 20 17 50 20 20 50 20 35 40 20 35; mkplane outline section; prism tool outline 0 4 0; remove
save nut-trap

start; block 30 20 10 40 20 10
save closed-void

start; block 30 20 28 40 20 20
polyline lower 30 20 29 70 20 29 70 40 29 30 40 29 30 20 29
polyline upper 28 18 31 72 18 31 72 42 31 28 42 31 28 18 31
thrusections tool 1 1 lower upper; remove
save wall-as-high-as-its-chamfer
