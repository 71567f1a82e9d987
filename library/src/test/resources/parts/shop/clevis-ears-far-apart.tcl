# A yoke with a 3 mm hole in each of two 5 mm ears, 60 apart.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
box s 70 24 40
box t 5 -1 14 60 26 40; cut
cyl t -1 12 32 3 72 1 0 0; cut
stepwrite a s clevis-ears-far-apart.step
