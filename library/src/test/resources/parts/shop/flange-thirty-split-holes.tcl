# Flange 300 x 16 with a 180 bore and 30 holes of 9 on a 250 circle; every cylinder is stored in two halves.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
turn s {90 0 150 0 150 16 90 16}
for {set i 0} {$i<30} {incr i} {cyl t 125 0 -1 9 18; trotate t 0 0 0 0 0 1 [expr 12*$i]; cut}
DT_ClosedSplit s s
stepwrite a s flange-thirty-split-holes.step
