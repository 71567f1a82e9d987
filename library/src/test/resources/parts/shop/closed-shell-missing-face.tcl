# A drilled block whose CLOSED_SHELL lacks its first face (broken on purpose).
pload MODELING XSDRAW
proc cyl {n x y z d h {u 0} {v 0} {w 1}} {uplevel #0 "plane _p $x $y $z $u $v $w; pcylinder $n _p [expr $d/2.] $h"}
proc cut {} {uplevel #0 {bcut s s t}}
proc edit {file script} {set f [open $file]; set text [read $f]; close $f; eval $script; set f [open $file w]; puts -nonewline $f $text; close $f}
box s 40 30 10
cyl t 20 15 -1 8 12; cut
stepwrite a s closed-shell-missing-face.step
edit closed-shell-missing-face.step {regsub {CLOSED_SHELL\('',\(#\d+,} $text {CLOSED_SHELL('',(} text}
