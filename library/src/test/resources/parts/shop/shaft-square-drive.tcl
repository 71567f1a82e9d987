# A 20 shaft whose last 16 mm are a 15 mm square with turned corners.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
cyl s 0 0 0 20 70
box a -15 -15 54 30 30 20; box b -7.5 -7.5 50 15 15 30; bcut t a b; cut
stepwrite a s shaft-square-drive.step
