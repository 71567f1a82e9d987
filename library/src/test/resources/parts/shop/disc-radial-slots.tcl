# A disc with twelve like radial slots, 4 wide and 6 deep, open at the rim.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
cyl s 0 0 0 100 15
for {set i 0} {$i < 12} {incr i} {box t 32 -2 9 25 4 10; trotate t 0 0 0 0 0 1 [expr 30*$i]; cut}
cyl t 0 0 -1 20 17; cut
stepwrite a s disc-radial-slots.step
