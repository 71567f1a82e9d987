# Three hexagonal nut pockets, 5.5 across flats and 2.4 deep, each over a 3.2 through hole.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc ngon {n x y z k flats h} {
  set r [expr $flats/2./cos(acos(-1)/$k)]; set p {}
  for {set i 0} {$i<=$k} {incr i} {set t [expr 2*acos(-1)*($i%$k)/$k]; lappend p [expr $x+$r*cos($t)] [expr $y+$r*sin($t)] $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"
}
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 24 8
foreach x {12 30 48} {ngon t $x 12 5.6 6 5.5 4; cut; cyl t $x 12 -1 3.2 10; cut}
stepwrite a s hex-nut-pockets.step
