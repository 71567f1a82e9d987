# A pocket 70 x 44 at the floor, R8 corners, 12 deep, with 3 degrees of draft.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 100 70 20
rrect t 50 35 8 70 44 8 12
foreach f [explode t f] {bounding $f -optimal -save x0 y0 z0 x1 y1 z1; if {[dval z1-z0]>5} {set wall $f}}
depouille t t 0 0 -1 $wall 3 0 0 8 0 0 1
cut
stepwrite a s pocket-draft-only.step
