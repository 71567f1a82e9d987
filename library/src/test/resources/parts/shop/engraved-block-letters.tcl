# The letters F, I, L, E engraved 2 deep with 4 mm strokes.
pload MODELING XSDRAW
proc poly {n z h xy} {
  set p {}; foreach {x y} [concat $xy [lrange $xy 0 1]] {lappend p $x $y $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 120 50 20
poly t 18 3 {15 13 19 13 19 23 27 23 27 27 19 27 19 33 30 33 30 37 15 37}; cut
box t 36 13 18 4 24 3; cut
poly t 18 3 {47 13 62 13 62 17 51 17 51 37 47 37}; cut
poly t 18 3 {68 13 83 13 83 17 72 17 72 23 80 23 80 27 72 27 72 33 83 33 83 37 68 37}; cut
stepwrite a s engraved-block-letters.step
