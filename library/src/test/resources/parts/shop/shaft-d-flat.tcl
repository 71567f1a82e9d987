# An 8 shaft with one flat, 0.5 deep and 15 long, at its end.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
cyl s 0 0 0 8 50
box t 3.5 -5 35 3 10 16; cut
stepwrite a s shaft-d-flat.step
