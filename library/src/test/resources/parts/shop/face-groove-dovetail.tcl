# A turned flange with a dovetail seal groove, 3 wide at the mouth, 4.6 at the floor, 2 deep.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
turn s {10 0 35 0 35 15 24 15 24.8 13 20.2 13 21 15 10 15}
stepwrite a s face-groove-dovetail.step
