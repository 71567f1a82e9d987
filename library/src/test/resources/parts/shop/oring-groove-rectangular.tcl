# A lid with a 3 wide, 2 deep seal groove along a rounded rectangle (80 x 50 outside, R8).
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 100 70 12
rrect a 50 35 10 80 50 8 3; rrect b 50 35 9 74 44 5 5; bcut t a b; cut
stepwrite a s oring-groove-rectangular.step
