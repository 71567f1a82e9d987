# A 16 x 8 wheel with a 3.5 bore flatted to 2.5.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
cyl s 0 0 0 16 8
cyl a 0 0 -1 3.5 10; box b -1.25 -3 -1 2.5 6 10; bcommon t a b; cut
stepwrite a s double-d-bore.step
