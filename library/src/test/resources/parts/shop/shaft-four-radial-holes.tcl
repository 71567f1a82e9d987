# A sleeve with four radial holes a quarter turn apart, and a flat.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc turned {n rz} {set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}; uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"}
turned s {6 0 15 0 15 30 10 30 10 50 6 50}
foreach a {0 90 180 270} {cyl t 0 0 [expr 6+$a/15.] 3 20 1 0 0; trotate t 0 0 0 0 0 1 $a; cut}
box t 8.5 -10 36 5 20 20; trotate t 0 0 0 0 0 1 45; cut
stepwrite a s shaft-four-radial-holes.step
