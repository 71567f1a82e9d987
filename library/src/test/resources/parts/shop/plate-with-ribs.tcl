# A base with three ribs, 3 thick and 12 high.
pload MODELING XSDRAW
proc add {} {uplevel #0 {bfuse s s t; unifysamedom s s}}
box s 100 70 20
foreach x {20 48 76} {box t $x 10 20 3 50 12; add}
stepwrite a s plate-with-ribs.step
