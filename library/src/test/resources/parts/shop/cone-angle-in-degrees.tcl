# A tapered hole 20 to 10 over 15, in a file whose angle unit is the degree.
pload MODELING XSDRAW
proc turn {n rz} {
  set p {}; foreach {r z} [concat $rz [lrange $rz 0 1]] {lappend p $r 0 $z}
  uplevel #0 "polyline _w $p; mkplane _f _w; revol $n _f 0 0 0 0 0 1 360"
}
proc cut {} {uplevel #0 {bcut s s t}}
proc edit {file script} {set f [open $file]; set text [read $f]; close $f; eval $script; set f [open $file w]; puts -nonewline $f $text; close $f}
param write.surfacecurve.mode Off
box s 40 40 15
turn t {0 0 5 0 10 15 0 15}; ttranslate t 20 20 0; cut
stepwrite a s cone-angle-in-degrees.step
edit cone-angle-in-degrees.step {
  regexp {(#\d+) = \( NAMED_UNIT\(\*\) PLANE_ANGLE_UNIT\(\) SI_UNIT\(\$,\.RADIAN\.\) \);} $text old id
  set new "$id = ( CONVERSION_BASED_UNIT('DEGREE',#90001) NAMED_UNIT(#90002) PLANE_ANGLE_UNIT() );\n#90001 = PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925199433),#90003);\n#90002 = DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);\n#90003 = ( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT(\$,.RADIAN.) );"
  set text [string map [list $old $new] $text]
  regsub {(CONICAL_SURFACE\('',#\d+,[^,]+,)[^)]+} $text {\118.434948823} text
}
