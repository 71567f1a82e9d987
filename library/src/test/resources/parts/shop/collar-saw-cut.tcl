# A 40 x 12 collar with a 20 bore, slit on one side by a 1.5 mm saw cut.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
turn s {10 0 20 0 20 12 10 12}
box t -0.75 0 -1 1.5 25 14; cut
stepwrite a s collar-saw-cut.step
