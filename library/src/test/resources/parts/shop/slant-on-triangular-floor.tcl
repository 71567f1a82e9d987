# A triangular corner step 8 deep and one true 3 mm chamfer along a whole edge.
pload MODELING XSDRAW
proc poly {n z h xy} {
  set p {}; foreach {x y} [concat $xy [lrange $xy 0 1]] {lappend p $x $y $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 40 25
poly t 17 10 {-1 -1 12 -1 -1 12}; cut
polyline w -1 36 26 -1 41 21 -1 41 26 -1 36 26; mkplane f w; prism t f 62 0 0; cut
stepwrite a s slant-on-triangular-floor.step
