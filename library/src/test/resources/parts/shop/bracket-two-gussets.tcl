# An angle bracket with 8 mm legs and two triangular gussets, 6 thick, legs 24 x 28.
pload MODELING XSDRAW
proc add {} {uplevel #0 {bfuse s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 80 50 8; box t 0 0 0 80 8 50; add
foreach x {10 64} {polyline w $x 8 8 $x 32 8 $x 8 36 $x 8 8; mkplane f w; prism t f 6 0 0; add}
tidy
stepwrite a s bracket-two-gussets.step
