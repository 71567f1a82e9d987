# A 4 mm plate with two 6 mm half holes on one edge and one whole 6 mm hole.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
box s 80 40 4
foreach {x y} {20 0 60 0 40 25} {cyl t $x $y -1 6 6; cut}
stepwrite a s half-holes-on-edge.step
