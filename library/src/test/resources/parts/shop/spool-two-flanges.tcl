# A lathe part with a long neck between two flanges.
pload MODELING XSDRAW
proc turned {n rz} {set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}; uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"}
turned s {3 0 15 0 15 3 6 3 6 43 15 43 15 46 9 46 9 56 3 56}
stepwrite a s spool-two-flanges.step
