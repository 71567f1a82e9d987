# A blind counterbore with a 118 degree point, a spot-faced through hole and a plain drilled hole.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 90 40 30
set k [expr tan(31*acos(-1)/180)]
turn t [list 0 [expr 10-3.3*$k] 3.3 10 3.3 23.5 5.5 23.5 5.5 31 0 31]; ttranslate t 15 20 0; cut
turn t {0 -1 4.5 -1 4.5 29.5 10 29.5 10 31 0 31}; ttranslate t 45 20 0; cut
turn t [list 0 [expr 18-2.5*$k] 2.5 18 2.5 31 0 31]; ttranslate t 75 20 0; cut
stepwrite a s hole-stacks-with-points.step
