# A washer whose 20 bore has a raised half-round bead at its mouth.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc add {} {uplevel #0 {bfuse s s t; unifysamedom s s}}
cyl s 0 0 0 50 12
ptorus t 11 2; ttranslate t 0 0 12; add
cyl t 0 0 -1 20 13; cut
stepwrite a s washer-with-bead.step
