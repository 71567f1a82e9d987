# A 25 shaft whose last 15 mm are milled to a hexagon, 19 across flats.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc ngon {n x y z k flats h} {
  set r [expr $flats/2./cos(acos(-1)/$k)]; set p {}
  for {set i 0} {$i<=$k} {incr i} {set t [expr 2*acos(-1)*($i%$k)/$k]; lappend p [expr $x+$r*cos($t)] [expr $y+$r*sin($t)] $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
cyl s 0 0 0 25 65
ngon t 0 0 65 6 19 15; add; tidy
stepwrite a s shaft-hexagon-end.step
