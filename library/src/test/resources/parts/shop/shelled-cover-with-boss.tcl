# A cover with 3 mm walls, a 26 x 10 boss on top and a 12 bore through both.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 80 60 30
box t 3 3 -1 74 54 28; cut
cyl t 40 30 30 26 10; add; tidy
cyl t 40 30 0 12 50; cut
stepwrite a s shelled-cover-with-boss.step
