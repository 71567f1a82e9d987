# Thumb screw with two 0.3 chamfers on its head and a 0.5 chamfer on its tip.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
turn s {0 0 5.7 0 6 0.3 6 2.7 5.7 3 2 3 2 23.5 1.5 24 0 24}
stepwrite a s turned-screw-small-chamfers.step
