# A hydraulic manifold for one cartridge valve. Run in this folder: occt-draw -b -f valve-manifold.tcl
source tools.tcl
set down {0 0 -1}
box part 90 60 50

# The valve's cavity: spot face, thread, nose.
bore {45 30 50} $down {0 0  15 0  15 1  8.75 1  8.75 18  6.35 18  6.35 38  0 41.8155}

# Two G1/4 ports with their galleries into the cavity, and a gauge point.
foreach {origin direction} {{0 30 37} {1 0 0} {90 30 18} {-1 0 0}} {
    bore $origin $direction {0 0  11 0  11 1  5.9 1  5.9 14  4 14  4 45  0 45}
}
drill {65 0 18} {0 1 0} 4 30

foreach x {10 80} {
    foreach y {9 51} {
        drill [list $x $y 50] $down 6.6 50
        counterbore [list $x $y 50] $down 11 6.5
    }
}
save valve-manifold
