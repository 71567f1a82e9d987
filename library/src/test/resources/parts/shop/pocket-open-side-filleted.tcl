# A pocket open to one side, 40 wide, 30 in, 10 deep, with R6 corners and an R2 floor fillet.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc level {n z} {
  set out {}
  foreach e [uplevel #0 "explode $n e"] {
    uplevel #0 "bounding $e -noTriangulation -optimal -save _a _b _c _d _e _g"
    if {abs([uplevel #0 dval _c]-$z)<1e-3 && abs([uplevel #0 dval _g]-$z)<1e-3} {lappend out $e}
  }
  return $out
}
box s 80 60 20
rrect t 40 10 10 40 40 6 15
set a {}; foreach e [level t 10] {lappend a 2 $e}; eval blend t t $a
cut
stepwrite a s pocket-open-side-filleted.step
