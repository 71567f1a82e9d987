# A 10 mm hole, 15 deep at full diameter, with a 118 degree point.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 40 30 25
turn t [list 0 [expr 10-5*tan(31*acos(-1)/180)] 5 10 5 26 0 26]; ttranslate t 20 15 0; cut
stepwrite a s blind-hole-drill-point.step
