# Cutting tools shared by the example scripts. Each takes material from the shape named "part".
pload MODELING DATAEXCHANGE OCAF

proc remove {tool} {
    upvar #0 part part
    upvar 1 $tool cutter
    bcut part part cutter
}

# Revolves a list of "radius depth" pairs about the line from a point along a direction.
proc revolved {name origin direction profile} {
    upvar 1 $name result
    set points {}
    foreach {radius depth} $profile { lappend points $radius 0 $depth }
    polyline outline {*}$points {*}[lrange $points 0 2]
    mkplane section outline
    revol result section 0 0 0 0 0 1 360
    lassign $direction x y z
    if {$z < 0} {
        trotate result 0 0 0 1 0 0 180
    } elseif {$z == 0} {
        trotate result 0 0 0 [expr {-$y}] $x 0 90
    }
    ttranslate result {*}$origin
}

proc bore {origin direction profile} {
    revolved cutter $origin $direction $profile
    remove cutter
}

# A twist drill with a 118 degree point; the depth is to its shoulder.
proc drill {origin direction diameter depth} {
    set r [expr {$diameter / 2.0}]
    bore $origin $direction [list 0 0 $r 0 $r $depth 0 [expr {$depth + $r / tan(59 * acos(-1) / 180)}]]
}

proc counterbore {origin direction diameter depth} {
    set r [expr {$diameter / 2.0}]
    bore $origin $direction [list 0 0 $r 0 $r $depth 0 $depth]
}

# A rectangle with round corners, milled down from z.
proc pocket {x y z length width depth radius} {
    set floor [expr {$z - $depth}]
    set a [expr {$length - 2.0 * $radius}]
    set b [expr {$width - 2.0 * $radius}]
    set path [list O [expr {$x + $radius}] $y $floor]
    foreach side [list $a $b $a $b] {
        if {$side > 0} { lappend path L $side }
        lappend path C $radius 90
    }
    profile outline {*}$path
    prism cutter outline 0 0 $depth
    remove cutter
}

proc save {name} {
    upvar #0 part part
    unifysamedom part part
    explode part So
    XNewDoc document
    SetName document [XAddShape document part_1] $name
    param write.surfacecurve.mode Off
    WriteStep document ../$name.step
}
