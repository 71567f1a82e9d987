# Two solids: a pocketed 60 x 40 x 15 part, and the 64 x 44 x 18 blank round it.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
box a 60 40 15
rrect t 30 20 9 40 20 4 10; bcut a a t
box b -2 -2 -2 64 44 18
compound a b s
stepwrite a s stock-and-part-in-one-file.step
