# A 40 ring with two opposite lugs, 70 over all: the smallest box lies diagonally.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t; unifysamedom s s}}
cyl s 0 0 0 40 25
box t -35 -3 0 70 6 25; add
cyl t 0 0 -1 24 27; cut
stepwrite a s ring-with-two-lugs.step
