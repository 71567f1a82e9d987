# A through slot 26.6 x 6.6 with a 90 degree countersink to 12.6 all round.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 70 40 10
turn t {0 -1 3.3 -1 3.3 7 6.3 10 0 10}; ttranslate t 25 20 0; cut
turn t {0 -1 3.3 -1 3.3 7 6.3 10 0 10}; ttranslate t 45 20 0; cut
polyline w 25 16.7 -1 25 23.3 -1 25 23.3 7 25 26.3 10 25 13.7 10 25 16.7 7 25 16.7 -1; mkplane f w; prism t f 20 0 0; cut; tidy
stepwrite a s countersunk-slot.step
