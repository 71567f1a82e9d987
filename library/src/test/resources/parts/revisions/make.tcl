# Makes the parts in this folder: occt-draw -b -f make.tcl && gzip -9nf *.step
# BASE.NAME is a shape on the part BASE, and comes shifted and resized too. x and y place the shape, and g grows it.
source [file dirname [info script]]/../../../../../../examples/source/tools.tcl

proc plain {} { uplevel #0 {box part 100 70 30} }

# The hole in its side leaves it no symmetry.
proc block {} {
    plain
    drill {0 12 9} {1 0 0} 5 8
}

proc shaft {} { uplevel #0 {revolved part {0 0 0} {1 0 0} {0 0 0 120 12 120 12 100 18 100 18 0}} }

proc cuboid {x y z dx dy dz} { box cutter $x $y $z $dx $dy $dz; remove cutter }

proc attach {piece} { upvar #0 part part; upvar 1 $piece added; bfuse part part added }

proc extruded {name vector points} {
    upvar 1 $name result
    polyline outline {*}$points {*}[lrange $points 0 2]
    mkplane section outline
    prism result section {*}$vector
}

# A symmetric section of "half-width depth" pairs, along y up to an end.
proc trench {x end section} {
    set left {}
    set right {}
    foreach {half depth} $section {
        lappend right [+ $x $half] -1 [- 30 $depth]
        if {$half > 0} { set left [linsert $left 0 [- $x $half] -1 [- 30 $depth]] }
    }
    extruded cutter [list 0 [+ $end 1] 0] [concat $right $left]
    remove cutter
}

proc polygon {x y sides radius depth} {
    set points {}
    for {set i 0} {$i < $sides} {incr i} {
        set angle [expr {0.3 + 2 * acos(-1) * $i / $sides}]
        lappend points [expr {$x + $radius * cos($angle)}] [expr {$y + $radius * sin($angle)}] 30
    }
    extruded cutter [list 0 0 -$depth] $points
    remove cutter
}

proc down {x y profile} { bore [list $x $y 30] {0 0 -1} $profile }

namespace path ::tcl::mathop
set shapes {
    through-hole block {counterbore [list $x $y 30] {0 0 -1} [+ 8 $g] 30}
    blind-hole block {counterbore [list $x $y 30] {0 0 -1} 8 [+ 12 $g]}
    drill-point block {drill [list $x $y 30] {0 0 -1} [+ 8 $g] 12}
    counterbore block {down $x $y [list 0 0 [+ 7 $g] 0 [+ 7 $g] 6 4 6 4 30 0 30]}
    countersunk-hole block {down $x $y [list 0 0 [+ 7 $g] 0 3 [+ 4 $g] 3 20 0 20]}
    tapered-hole block {down $x $y [list 0 0 [+ 7 $g] 0 4 30 0 30]}
    ring-groove block {down $x $y [list 9 0 [+ 13 $g] 0 [+ 13 $g] 4 9 4]}
    triangular-hole block {polygon $x $y 3 [+ 10 $g] 30}
    multi-facet-hole block {polygon $x $y 6 [+ 10 $g] 30}
    obround-cutout block {pocket $x $y 30 [+ 24 $g] 10 30 5}
    pocket block {cuboid $x $y 20 [+ 24 $g] 16 10}
    pocket-corner-radius block {pocket $x $y 30 24 18 10 [+ 3 $g]}
    pocket-n-sided block {polygon $x $y 5 12 [+ 8 $g]}
    slot block {trench $x 71 [list [+ 5 $g] 0 [+ 5 $g] 8]}
    blind-slot block {trench $x [+ 40 $g] {5 0 5 8}}
    t-slot block {trench $x 71 [list 4 0 4 6 [+ 8 $g] 6 [+ 8 $g] 12]}
    v-slot block {trench $x 71 [list [+ 7 $g] 0 0 7]}
    dovetail block {trench $x 71 [list 5 0 [+ 9 $g] 7]}
    blind-inverted-dovetail block {trench $x 45 [list [+ 9 $g] 0 5 7]}
    curved-slot block {counterbore [list $x -1 30] {0 1 0} [+ 12 $g] 72}
    step block {cuboid [- 80 $g] 0 20 30 70 10}
    blind-step block {cuboid [- 80 $g] 50 20 30 30 10}
    chamfer block {extruded cutter {0 70 0} [list [- 96 $g] 0 30 100 0 30 100 0 [- 26 $g]]; remove cutter}
    boss block {revolved added [list $x $y 30] {0 0 1} [list 0 0 [+ 8 $g] 0 [+ 8 $g] 10 0 10]; attach added}
    crossing-hole bored {counterbore [list $x -1 15] {0 1 0} [+ 6 $g] 72}
    hole-across-slot slotted {counterbore [list -1 $y 22] {1 0 0} [+ 6 $g] 102}
    hole-in-pocket pocketed {counterbore [list $x $y 30] {0 0 -1} [+ 6 $g] 30}
    through-hole plain {counterbore [list $x $y 30] {0 0 -1} [+ 8 $g] 30}
    slot plain {trench $x 71 [list [+ 5 $g] 0 [+ 5 $g] 8]}
    groove shaft {bore {0 0 0} {1 0 0} [list 15 $x 19 $x 19 [+ $x 4 $g] 15 [+ $x 4 $g]]}
    cross-hole shaft {counterbore [list $x -20 0] {0 1 0} [+ 6 $g] 40}
    keyway shaft {pocket $x -4 19 [+ 25 $g] 8 5 4}
    axial-bore shaft {drill {0 0 0} {1 0 0} [+ 10 $g] 25}
}

proc bored {} { block; counterbore {45 40 30} {0 0 -1} 26 30 }
proc slotted {} { block; trench 60 71 {6 0 6 14} }
proc pocketed {} { block; pocket 25 15 30 50 35 10 4 }

proc write {name} {
    upvar #0 part part
    uplevel #0 {unifysamedom part part; explode part So; if {[isdraw part_1]} {renamevar part_1 part}}
    param write.surfacecurve.mode Off
    testwritestep $name.step part
}

foreach base {plain block shaft bored slotted pocketed} { $base; write $base }
foreach {name base cut} $shapes {
    foreach {variant x y g} {{} 42 28 0 .shifted 47.5 31 0 .resized 42 28 1.5} {
        # A shape that the stock's edge or axis places cannot be shifted.
        if {$variant ne ".shifted" || [regexp {\$[xy]} $cut]} { $base; eval $cut; write $base.$name$variant }
    }
}

block
cuboid 42 28 20 24 16 10
tmirror part 0 35 0 0 1 0
write block.pocket.mirrored
