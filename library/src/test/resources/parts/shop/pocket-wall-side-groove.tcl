# A 60 x 40 x 20 pocket with a T-cutter groove, 4 high and 3 deep, all round its wall.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 90 70 30
rrect t 45 35 10 60 40 10 25; cut
rrect t 45 35 16 66 46 13 4; cut
stepwrite a s pocket-wall-side-groove.step
