# A 3 mm strap with an R25 flank and two R3.5 corners.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
profile f F 0 0 X 76.5 C 3.5 90 Y 33 C 3.5 90 X -51.5 C 25 90
prism s f 0 0 3
cyl t 65 20 -1 7 5; cut
stepwrite a s thin-plate-flank-blends.step
