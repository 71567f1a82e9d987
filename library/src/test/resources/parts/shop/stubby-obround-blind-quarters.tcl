# Five blind 13 x 8 round-ended pockets, 18 deep, each end in two quarter cylinders.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 150 25 20
foreach x {23 49 75 101 127} {rrect t $x 12.5 2 13 8 4 22; cut}
stepwrite a s stubby-obround-blind-quarters.step
