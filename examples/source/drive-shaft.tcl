# A gearbox output shaft. Run in this folder: occt-draw -b -f drive-shaft.tcl
source tools.tcl

# Two bearing seats either side of a collar, a circlip groove and a chamfer at each end.
revolved part {0 0 0} {1 0 0} {
    0 0  9 0  10 1  10 45  12.5 45  12.5 50  11.95 50  11.95 51.3  12.5 51.3  12.5 70
    16 70  16 110  12.5 110  12.5 139  11.5 140  0 140
}

# A 6 mm keyway, an M8 tap drill in the end and a pin hole through the collar.
pocket 8 -3 10 30 6 3.5 3
drill {140 0 0} {-1 0 0} 6.8 20
drill {90 0 16} {0 0 -1} 5 32
save drive-shaft
