# A 4 mm plate whose edge has a square notch, a V, a dovetail and a stepped corner.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc swept {n xy z h} {set p {}; foreach {x y} [concat $xy [lrange $xy 0 1]] {lappend p $x $y $z}; uplevel #0 "polyline _w $p; mkplane _f _w; prism $n _f 0 0 $h"}
swept s {0 0 30 0 30 12 50 12 50 0 120 0 120 30 108 40 120 50 120 80 80 80 84 68 56 68 60 80 20 80 20 65 0 65} 0 4
cyl t 60 40 -1 12 6; cut
stepwrite a s plate-notched-outline.step
