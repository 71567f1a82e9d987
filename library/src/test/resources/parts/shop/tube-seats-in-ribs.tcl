# A frame with three 6 mm uprights, each with a 14 mm arc seat 4 deep on one axis.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 90 30 6
foreach x {5 42 79} {box t $x 0 6 6 30 14; add}
tidy
cyl t -1 15 23 14 92 1 0 0; cut
stepwrite a s tube-seats-in-ribs.step
