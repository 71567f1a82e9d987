# Two separate blocks, 12 and 20 thick, whose 8 mm bores are in line.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
box a 30 30 12; box b 0 0 60 30 30 20
cyl t 15 15 -1 8 100; bcut a a t; bcut b b t
compound a b s
stepwrite a s collinear-bores-two-bodies.step
