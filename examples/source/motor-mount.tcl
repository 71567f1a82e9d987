# A NEMA 23 motor mount. Run in this folder: occt-draw -b -f motor-mount.tcl
source tools.tcl
set down {0 0 -1}
box part 140 80 20

# The motor's seat, pilot bore and four M5 screws.
pocket 11 11 20 58 58 5 5
counterbore {40 40 20} $down 38.2 20
foreach x {16.43 63.57} { foreach y {16.43 63.57} { drill [list $x $y 20] $down 4.2 20 } }

# The foot: a step, two slots for belt tension and two M8 cap screws.
box step 110 0 12 30 80 8
remove step
foreach y {15.5 55.5} { pocket 114 $y 12 22 9 12 4.5 }
foreach y {14 66} {
    drill [list 89 $y 20] $down 9 20
    counterbore [list 89 $y 20] $down 15 8.6
}

# A locating key underneath, and a dowel.
box key 98 0 0 8 80 3
remove key
drill {89 40 20} $down 6 10

foreach {y inward} {0 6 80 74} {
    polyline corner 0 $y 0 6 $y 0 0 $inward 0 0 $y 0
    mkplane base corner
    prism chamfer base 0 0 20
    remove chamfer
}
save motor-mount
