# An M8 tap-drill hole, 6.8 x 20, with a loose 8 x 16 cylinder sheet that stands for the thread.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
box a 40 30 30
turn t [list 0 [expr 10-3.4*tan(31*acos(-1)/180)] 3.4 10 3.4 31 0 31]; ttranslate t 20 15 0; bcut a a t
cyl c 20 15 14 8 16; explode c f; sewing h 1e-6 c_1
compound a h s
stepwrite a s tapped-hole-cosmetic-sleeve.step
