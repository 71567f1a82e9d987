# A 50 x 30 hub with a 20 bore and a 6 wide keyway to 22.8.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
turn s {10 0 25 0 25 30 10 30}
box t -3 0 -1 6 12.8 32; cut
stepwrite a s hub-bore-with-keyway.step
