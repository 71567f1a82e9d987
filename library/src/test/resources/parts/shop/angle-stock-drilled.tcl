# A 200 length of 40 x 40 x 4 angle (root R6, toes R3) with two 9 holes.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
profile f F 0 0 X 40 Y 1 C 3 90 X -27 C -6 90 Y 27 C 3 90 X -1
prism s f 0 0 200
foreach z {30 170} {cyl t 22 -1 $z 9 8 0 1 0; cut}
stepwrite a s angle-stock-drilled.step
