# A standoff from 17 mm hexagon bar: 30 of hexagon, a 10 x 15 spigot and a 6.8 hole 18 deep.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc ngon {n x y z k flats h} {
  set r [expr $flats/2./cos(acos(-1)/$k)]; set p {}
  for {set i 0} {$i<=$k} {incr i} {set t [expr 2*acos(-1)*($i%$k)/$k]; lappend p [expr $x+$r*cos($t)] [expr $y+$r*sin($t)] $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
ngon s 0 0 0 6 17 30
cyl t 0 0 30 10 15; add; tidy
cyl t 0 0 -1 6.8 19; cut
stepwrite a s hex-bar-standoff.step
