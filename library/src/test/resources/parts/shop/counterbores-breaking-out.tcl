# Two counterbores, 9 over 4.5, of which one breaks out of a side and one out of a corner.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 40 20
foreach {x y} {30 3.2 3.2 36.8} {cyl t $x $y -1 4.5 22; cut; cyl t $x $y 15 9 6; cut}
stepwrite a s counterbores-breaking-out.step
