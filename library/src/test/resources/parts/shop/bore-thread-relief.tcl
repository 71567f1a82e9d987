# A blind 22.5 bore, 25 deep, whose last 4 mm are relieved to 24.5.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
turn s {0 0 20 0 20 35 11.25 35 11.25 14 12.25 14 12.25 10 0 10}
stepwrite a s bore-thread-relief.step
