# A 40 x 25 x 8 pocket with 6 mm dog-bone reliefs whose rims just clear the corners.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 70 50 15
box t 15 12.5 7 40 25 10; cut
set k [expr 2.9/sqrt(2)]
foreach {x y} [list 15+$k 12.5+$k 55-$k 12.5+$k 15+$k 37.5-$k 55-$k 37.5-$k] {cyl t [expr $x] [expr $y] 7 6 10; cut}
tidy
stepwrite a s pocket-dogbone-corners.step
