# Sheet, profiles and castings. Run in this folder: occt-draw -b -f process.tcl && gzip -nf *.step
# hex-bar-standoff and angle-stock-drilled come from the shop set, and clashing-flanges from the generated sheet set.
pload MODELING DATAEXCHANGE
param write.surfacecurve.mode Off

proc save {name} {
    uplevel #0 "unifysamedom part part; testwritestep $name.step part"
}

proc add {name} { uplevel #0 "bfuse part part $name; unifysamedom part part" }
proc take {name} { uplevel #0 "bcut part part $name" }
proc notch {x y z dx dy dz} { uplevel #0 "box tool $x $y $z $dx $dy $dz"; take tool }

proc drill {x y z dx dy dz diameter depth} {
    uplevel #0 "plane axis $x $y $z $dx $dy $dz; pcylinder tool axis [expr {$diameter / 2.0}] $depth"
    take tool
}

# A strip that starts along x with its top on z = 0, from y = 0 to its width. The path holds flat lengths and bends,
# which are {inner-radius degrees}, positive upwards.
proc strip {name thickness width path} {
    set top {}
    set bottom {}
    foreach step $path {
        if {[llength $step] == 1} {
            lappend top L $step
            set bottom [linsert $bottom 0 L $step]
            continue
        }
        lassign $step radius angle
        set turn [expr {abs($angle)}]
        set outer [expr {$radius + $thickness}]
        if {$angle > 0} {
            lappend top {*}[expr {$radius > 0 ? "C $radius $turn" : "R $turn"}]
            set bottom [linsert $bottom 0 C -$outer $turn]
        } else {
            lappend top C -$outer $turn
            set bottom [linsert $bottom 0 {*}[expr {$radius > 0 ? "C $radius $turn" : "R $turn"}]]
        }
    }
    uplevel #0 "profile section $top R -90 L $thickness R -90 $bottom
        prism $name section 0 0 -$width; trotate $name 0 0 0 1 0 0 90"
}

# Turns a list of "radius height" pairs, or a profile's path, about an upright line.
proc turned {name x y path} {
    uplevel #0 "profile section $path; revol $name section 0 0 0 0 1 0 360
        trotate $name 0 0 0 1 0 0 90; ttranslate $name $x $y 0"
}

# A small bracket: rounded corners, two countersinks, a chamfered edge, a hole and a window across bends, and lettering.
strip part 1.5 30 {25 {1.5 90} 15 {1.5 -90} 20}
profile outline O 4 0 -5 L 100 R 90 L 30 R 90 L 100 C 4 90 L 22 C 4 90
prism tool outline 0 0 40
bcommon part part tool
foreach y {8 22} {
    turned tool 8 $y {F 0 1 TT 3.6 1 TT 1.6 -1 TT 1.6 -3 TT 0 -3}
    take tool
}
polyline edge 47.5 -1 19.5 50.5 -1 19.5 50.5 -1 16.5 47.5 -1 19.5
mkplane face edge
prism tool face 0 32 0
ttranslate tool 1.5 0 0
take tool
notch 22 12 -3 10 6 9
notch 15 4 -0.2 0.6 5 1
notch 15 4 -0.2 3 0.6 1
notch 19 4 -0.2 0.6 5 1
save bracket

# A tray: four flanges round a 60 x 40 base, one with a hem and one with a sharp inner corner.
box part 0 0 -1 60 40 1
strip side 1 36 {1 {1 90} 12 {0.25 180} 5}
ttranslate side 59 2 0
add side
strip side 1 36 {1 {0 90} 12}
trotate side 0 0 0 0 0 1 180
ttranslate side 1 38 0
add side
strip side 1 56 {1 {2 90} 10 {2 -90} 8}
trotate side 0 0 0 0 0 1 90
ttranslate side 58 39 0
add side
strip side 1 56 {1 {2 -45} 10}
trotate side 0 0 0 0 0 1 -90
ttranslate side 2 1 0
add side
save tray

# Every fault that a sheet's findings name, once.
strip part 2 40 {50 {0.5 90} 3}
drill 20 20 1 0 0 -1 1.5 4
drill 20 4 1 0 0 -1 6 4
drill 45 20 1 0 0 -1 6 4
drill 8 20 1 0 0 -1 6 4
save faults

# Two flanges on the inner edges of an L, which need the same metal.
box part 0 0 -1 60 60 1
notch 20 20 -2 50 50 3
strip side 1 30 {1 {1 90} 30}
ttranslate side 19 28 0
add side
strip side 1 30 {1 {1 90} 30}
trotate side 0 0 0 0 0 1 90
ttranslate side 58 19 0
add side
save overlapping

# An angle bracket with a dimple, a bead, a bridge, a louvre, an extruded hole and a tab that is cut free and bent up.
strip part 1 80 {100 {1 90} 20}
drill 15 15 1 0 0 -1 16 3
profile section F 8 0 D -1 0 C -1 45 L 2 C 2 45 IX 0 R 90 L 1 R 90 L 4.46446609406726 C -1 45 L 2 C 2 45
revol form section 0 0 0 0 1 0 360
trotate form 0 0 0 1 0 0 90
ttranslate form 15 15 0
add form
foreach {radius op} {4 add 3 take} {
    plane axis 40 15 -1 1 0 0
    pcylinder form axis $radius 30
    foreach x {40 70} {
        psphere ball $radius
        ttranslate ball $x 15 -1
        bfuse form form ball
    }
    box half 30 5 -1 50 20 10
    bcommon form form half
    $op form
}
strip form 1 6 {1 {1 45} 2 {1 -45} 14.2426407 {1 -45} 2 {1 45} 1}
ttranslate form 9 36 0
notch 10 35.5 -2 21.3137085 7 3
add form
notch 50 30 -2 6 20 3
strip form 1 19.8 {1 {1 40} 6}
ttranslate form 49 30.1 0
add form
drill 20 62 1 0 0 -1 12 3
turned form 20 62 {F 6 0 D -1 0 C -1 90 L 2 R 90 L 1 R 90 L 2 C 2 90}
add form
notch 50 58 -2 16 12 3
strip form 1 10 {1 {1 90} 10}
ttranslate form 49 59 0
add form
save formed

# One flange meets the base in a corner that is sharp on both sides, which no brake makes.
strip part 2 40 {60 {2 90} 20}
box side 0 0 0 2 40 12
add side
save square-corner

# Round tube 30 x 2, mitred at one end and coped at the other, with a cross hole.
pcylinder part 15 200
drill 0 0 -1 0 0 1 26 202
box tool -50 -50 185 100 100 100
trotate tool 0 0 185 1 0 0 45
take tool
drill -30 0 -10 1 0 0 40 60
drill -30 0 100 1 0 0 8 30
save round-tube

proc rolled {length path} { uplevel #0 "profile section $path; prism part section 0 0 $length" }

rolled 300 {X 40 Y 6 X -29 C -6 90 L 56 C -6 90 X 29 Y 6 X -40}
drill -1 40 50 1 0 0 11 10
notch 20 -1 120 30 10 40
save channel

rolled 400 {X 50 Y 7 X -22.5 Y 86 X 22.5 Y 7 X -50 Y -7 X 22.5 Y -86 X -22.5}
notch -1 80 150 60 30 260
save beam

rolled 200 {X 40 Y 4 X -18 Y 36 X -4 Y -36 X -18}
save tee

rolled 250 {O 4 0 0 L 32 C 4 90 L 32 C 4 90 L 32 C 4 90 L 32 C 4 90}
copy part outside
rolled 250 {O 4 2 0 L 32 C 2 90 L 32 C 2 90 L 32 C 2 90 L 32 C 2 90}
bcut part outside part
box tool -50 -50 -100 150 150 100
trotate tool 0 0 0 0 1 0 -30
take tool
notch 15 -1 100 10 5 60
save square-tube

# A cast cover with 3 degrees of draft and blends all over, 2 of stock on its joint face and on its boss.
proc drafted {name x y z height} {
    set d [expr {$height * tan(3 * acos(-1) / 180)}]
    set a [expr {$x - $d}]
    set b [expr {$y - $d}]
    set top [expr {$z + $height}]
    uplevel #0 "polyline low -$x -$y $z $x -$y $z $x $y $z -$x $y $z -$x -$y $z
        polyline high -$a -$b $top $a -$b $top $a $b $top -$a $b $top -$a -$b $top
        thrusections $name 1 1 low high"
}
proc blended {name radius z} {
    set edges {}
    foreach edge [uplevel #0 "explode $name E"] {
        uplevel #0 "bounding $edge -save x0 y0 z0 x1 y1 z1"
        if {[uplevel #0 dval z1] > $z + 1} { lappend edges $radius $edge }
    }
    uplevel #0 "blend $name $name $edges"
}
drafted part 50 35 -2 32
blended part 12 -2
drafted cavity 42 27 -2 26
blended cavity 5 -2
take cavity
turned boss 0 0 {F 0 29 TT 12 29 TT 11.4 40 TT 0 40}
add boss
save casting
notch -60 -60 -3 120 120 3
notch -20 -20 38 40 40 5
drill 0 0 20 0 0 1 12 30
foreach x {-46 46} { drill $x 0 -1 0 0 1 3 9 }
save cover

# A block, and two blanks for it: one with a small lug on a face, and a larger one with a hole cored through it.
box part 0 0 0 100 80 30
save block
box lug 61 47 30 2 2 3
add lug
save block-with-lug
box part -2 -2 -2 104 84 34
drill 61 47 -3 0 0 1 3 40
save cored-block

# A shell of one thickness with round corners all over.
box part 0 0 0 60 40 30
box cavity 1 1 1 58 38 40
foreach {name radius} {part 5 cavity 4} {
    set edges {}
    foreach edge [explode $name E] {
        bounding $edge -save x0 y0 z0 x1 y1 z1
        if {[dval z0] < 20} { lappend edges $radius $edge }
    }
    blend $name $name {*}$edges
}
take cavity
save drawn-box

profile path X 100 C 40 90 L 80 WW
foreach {name radius} {part 10 bore 8.5} {
    circle ring 0 0 0 1 0 0 $radius
    mkedge ring ring
    wire ring ring
    mkplane disc ring
    pipe $name path disc
}
take bore
save bent-tube

# A pressed-in stud and nut, modelled with the sheet.
strip part 1.5 30 {30 {1.5 90} 15}
foreach {y radius height} {10 2 10 22 3.5 2} {
    pcylinder stud $radius $height
    ttranslate stud 10 $y 0
    add stud
}
drill 10 22 5 0 0 -1 3 9
save studs

# Both long edges are rounded on both sides, through the bend too.
strip part 2 20 {20 {2 90} 15}
set edges {}
foreach edge [explode part E] {
    bounding $edge -save x0 y0 z0 x1 y1 z1
    if {[dval y1] - [dval y0] < 1 && [dval x1] - [dval x0] + [dval z1] - [dval z0] > 2.5} { lappend edges 0.4 $edge }
}
blend part part {*}$edges
save rounded-edges

# A plate with a notch, a window, a countersink and the letters LTF.
box part 0 0 -3 80 50 3
notch 70 40 -4 20 20 5
notch 10 30 -4 20 8 5
turned tool 60 15 {F 0 1 TT 4.5 1 TT 2 -1.5 TT 2 -4 TT 0 -4}
take tool
foreach {x y dx dy} {10 10 1 8  10 10 5 1  17 17 5 1  19 10 1 8  24 10 1 8  24 17 5 1  24 14 4 1} {
    notch $x $y -0.3 $dx $dy 1
}
save plate
