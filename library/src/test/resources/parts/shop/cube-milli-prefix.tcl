# A 10 mm cube with a 4 mm hole; its unit is the metre with the prefix MILLI.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
box s 10 10 10
cyl t 5 5 -1 4 12; cut
stepwrite a s cube-milli-prefix.step
