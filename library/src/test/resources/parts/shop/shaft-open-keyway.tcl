# A stepped shaft with an 8 x 4 keyway that is open at the chamfered end and 30 long to the tip of its round end.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
turn s {0 0 11.5 0 12.5 1 12.5 45 16 45 16 90 0 90}
trotate s 0 0 0 0 1 0 90
rrect t 10 0 8.5 40 8 4 10; cut; tidy
stepwrite a s shaft-open-keyway.step
