# A 3 mm sheet bracket, 40 wide, with two 90 degree bends of inside radius 3 and two 7 mm holes.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
profile f P 0 -1 0 1 0 0 F 0 0 X 30 C 6 90 Y 25 C -3 90 X 25 Y 3 X -25 C 6 90 Y -25 C -3 90 X -30
prism s f 0 40 0
foreach x {12 54} {cyl t $x 20 -1 7 50; cut}
stepwrite a s sheet-z-bracket-bends.step
