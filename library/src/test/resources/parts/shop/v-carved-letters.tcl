# The letters L, T, H cut with a 90 degree V-bit, 1 deep and 2 wide, with mitred stroke ends.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 70 36 10
foreach {x y a l} {10 10 90 16 10 10 0 10 31 10 90 16 25 26 0 12 44 10 90 16 55 10 90 16 44 18 0 11} {
  polyline w -3 0 9 -3 1.5 10.5 -3 -1.5 10.5 -3 0 9; mkplane f w; prism p f $l+6 0 0
  polyline w 0 -3 9 $l -3 9 $l+1.5 -3 10.5 -1.5 -3 10.5 0 -3 9; mkplane f w; prism q f 0 6 0
  bcommon t p q; trotate t 0 0 0 0 0 1 $a; ttranslate t $x $y 0; cut
}
tidy
stepwrite a s v-carved-letters.step
