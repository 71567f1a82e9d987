# Makes the parts in this folder: occt-draw -b -f make.tcl && gzip -9nf *.step
# Each is written twice. In NAME.split.step two skew planes have divided its faces and edges.
source ../../../../../../examples/source/tools.tcl

# A block of 60 x 40 x 20 with a corner at the origin, unless other sizes are given.
proc start {{x 60} {y 40} {z 20}} { uplevel #0 [list box part $x $y $z] }

proc block {x y z dx dy dz} { box cutter $x $y $z $dx $dy $dz; remove cutter }

proc attach {piece} {
    upvar #0 part part
    upvar 1 $piece added
    bfuse part part added
}

proc addBlock {x y z dx dy dz} { box added $x $y $z $dx $dy $dz; attach added }

proc addRound {origin direction diameter height} {
    set r [expr {$diameter / 2.0}]
    revolved added $origin $direction [list 0 0 $r 0 $r $height 0 $height]
    attach added
}

# A prism over a polygon of "x y" pairs, from a height upwards.
proc upright {name z height corners} {
    upvar 1 $name result
    set points {}
    foreach {x y} $corners { lappend points $x $y $z }
    polyline outline {*}$points {*}[lrange $points 0 2]
    mkplane section outline
    prism result section 0 0 $height
}

proc sink {z corners} { upright cutter $z 100 $corners; remove cutter }

# Cuts a polygon of "x z" pairs along y, from y = -5 to an end.
proc trench {end corners} {
    set points {}
    foreach {x z} $corners { lappend points $x -5 $z }
    polyline outline {*}$points {*}[lrange $points 0 2]
    mkplane section outline
    prism cutter section 0 [expr {$end + 5}] 0
    remove cutter
}

# The same section twice: through the block about x = 15, and 25 deep about x = 45.
proc slots {corners} {
    foreach {centre end} {15 45 45 25} {
        set moved {}
        foreach {x z} $corners { lappend moved [expr {$x + $centre}] $z }
        trench $end $moved
    }
}

# A turned part along x, from "radius position" pairs.
proc turned {profile} { uplevel #0 [list revolved part {0 0 0} {1 0 0} $profile] }

# A turned part along z, from a "profile" path in radius and height.
proc spun {args} {
    upvar #0 part part
    profile section P 0 -1 0 1 0 0 {*}$args
    revol part section 0 0 0 0 0 1 360
}

# The part's edges for which a condition on their box (x0 y0 z0 x1 y1 z1, to a hundredth) holds.
proc edges {condition} {
    set found {}
    foreach edge [uplevel #0 {explode part E}] {
        lassign [lmap side [uplevel #0 [list bounding $edge -optimal]] {expr {round($side * 100) / 100.0}}] x0 y0 z0 x1 y1 z1
        if $condition { lappend found $edge }
    }
    return $found
}

proc tidy {} { uplevel #0 {unifysamedom part part; explode part So; if {[isdraw part_1]} {renamevar part_1 part}} }

proc roundEdges {radius condition} {
    tidy
    uplevel #0 [list blend part part {*}[concat {*}[lmap edge [edges $condition] {list $radius $edge}]]]
}

proc chamferEdges {leg condition} {
    tidy
    uplevel #0 [list chamf part part {*}[concat {*}[lmap edge [edges $condition] {list $edge $leg}]]]
}

proc divided {name} {
    upvar #0 part part
    upvar 1 $name result
    lassign [bounding part] x0 y0 z0 x1 y1 z1
    bclearobjects
    bcleartools
    foreach {knife share normal} {first 0.47 {5 2 1} second 0.56 {-1 6 3}} {
        plane blade {*}[lmap low [list $x0 $y0 $z0] high [list $x1 $y1 $z1] {expr {$low + $share * ($high - $low)}}] {*}$normal
        mkface $knife blade -500 500 -500 500
        baddtools $knife
    }
    explode part Sh
    baddobjects part_1
    bfillds
    bsplit pieces
    if {[lindex [whatis pieces] 4] ne "SHELL"} { explode pieces Sh; renamevar pieces_1 pieces }
    ssolid pieces result
}

proc save {name {unify 1}} {
    upvar #0 part part
    if {$unify} { tidy }
    param write.surfacecurve.mode Off
    testwritestep $name.step part
    divided split
    testwritestep $name.split.step split
}

foreach script {holes cuts turned edges shapes} { source $script.tcl }
