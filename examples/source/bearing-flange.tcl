# A flange for a 6205 bearing. Run in this folder: occt-draw -b -f bearing-flange.tcl
source tools.tcl

# The bearing's seat with its circlip groove, the hub, and an O-ring groove in the face.
revolved part {0 0 0} {0 0 1} {
    16 0  33 0  33 2  36.5 2  36.5 0  59 0  60 1  60 12  36 12  36 27  35 28
    26 28  26 24.15  27.5 24.15  27.5 22  26 22  26 7  16 7
}

# Six countersunk M6 screws on a 98 mm circle.
for {set i 0} {$i < 6} {incr i} {
    set angle [expr {($i + 0.5) * acos(-1) / 3}]
    bore [list [expr {49 * cos($angle)}] [expr {49 * sin($angle)}] 12] {0 0 -1} {0 0  6.3 0  3.3 3  3.3 12  0 12}
}
save bearing-flange
