# An 800 x 380 x 20 plate with a 50 hole, written in metres.
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc edit {file script} {set f [open $file]; set text [read $f]; close $f; eval $script; set f [open $file w]; puts -nonewline $f $text; close $f}
box s 0.8 0.38 0.02
cyl t 0.2 0.19 -0.01 0.05 0.04; cut
stepwrite a s plate-in-metres.step
edit plate-in-metres.step {regsub -all {SI_UNIT\(\.MILLI\.,\.METRE\.\)} $text {SI_UNIT($,.METRE.)} text}
