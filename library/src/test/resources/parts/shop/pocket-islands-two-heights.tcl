# An 80 x 50 x 12 pocket with a flush round island and a rectangular one 5 high.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 100 70 20
rrect t 50 35 8 80 50 6 15; cut
cyl t 30 35 8 14 12; add
rrect t 65 35 8 20 12 3 5; add; tidy
stepwrite a s pocket-islands-two-heights.step
