# A hexagonal boss, 24 across flats and 12 high, on a plate.
pload MODELING XSDRAW
proc ngon {n x y z k flats h} {
  set r [expr $flats/2./cos(acos(-1)/$k)]; set p {}
  for {set i 0} {$i<=$k} {incr i} {set t [expr 2*acos(-1)*($i%$k)/$k]; lappend p [expr $x+$r*cos($t)] [expr $y+$r*sin($t)] $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 80 60 10
ngon t 40 30 10 6 24 12; add; tidy
stepwrite a s hex-boss-on-plate.step
