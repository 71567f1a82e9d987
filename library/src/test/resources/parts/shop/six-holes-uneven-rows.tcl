# Six 2.4 holes in two columns with unequal row spacing.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
box s -20 -40 0 40 80 4
foreach x {-12 12} {foreach y {-32 -8 32} {cyl t $x $y -1 2.4 6; cut}}
stepwrite a s six-holes-uneven-rows.step
