# An edge-open slot, 12 wide, 30 long and 8 deep, with R3 between floor and side walls.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 40 20
rrect t 0 0 0 12 20 3 31; trotate t 0 0 0 1 0 0 -90; ttranslate t 30 -1 22; cut
stepwrite a s slot-with-floor-radii-blind.step
