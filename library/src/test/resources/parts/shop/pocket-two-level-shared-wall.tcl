# An 80 x 40 pocket, 6 deep, whose one end (35 long) goes down to 14, sharing three walls.
pload MODELING XSDRAW
proc rrect {n x y z l w r h} {
  set a [expr $l-2.*$r]; set b [expr $w-2.*$r]; set p {}
  foreach s [list $a $b $a $b] {if {$s>1e-9} {append p " L $s"}; append p " C $r 90"}
  uplevel #0 "profile _f O [expr $x-$a/2] [expr $y-$w/2.] $z $p; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 100 60 20
rrect t 50 30 14 80 40 5 10; cut
rrect t 27.5 30 6 35 40 5 20; cut; tidy
stepwrite a s pocket-two-level-shared-wall.step
