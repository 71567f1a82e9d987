# A through 32 bore in a housing with a circlip groove 33.7 x 1.3.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 60 20
turn t {0 -1 16 -1 16 16 16.85 16 16.85 17.3 16 17.3 16 21 0 21}; ttranslate t 30 30 0; cut
stepwrite a s bore-circlip-groove.step
