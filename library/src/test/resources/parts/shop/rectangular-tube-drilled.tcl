# A 250 length of 50 x 30 x 3 tube with a 10 hole through both walls and an 8 hole through one.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
rrect s 0 0 0 50 30 6 250
rrect t 0 0 -1 44 24 3 252; cut
cyl t 0 -20 40 10 40 0 1 0; cut
cyl t 0 0 200 8 40 0 1 0; cut
stepwrite a s rectangular-tube-drilled.step
