# Holes of 6 and 10 whose walls are four extruded cubic Bezier arcs, as vector drawings give them.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
box s 60 30 8
foreach {x r} {15 3 40 5} {
  set k [expr 0.5522847498*$r]; set es {}
  foreach i {0 1 2 3} {
    beziercurve c 4 $r 0 -1 $r $k -1 $k $r -1 0 $r -1; rotate c 0 0 0 0 0 1 [expr 90*$i]; translate c $x 15 0
    mkedge e$i c; lappend es e$i
  }
  eval wire w $es; mkplane f w; prism t f 0 0 10; cut
}
stepwrite a s bezier-circle-holes.step
