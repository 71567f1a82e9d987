# A whole torus, R20 and r5, stored as two faces.
pload MODELING XSDRAW
ptorus a 20 5 180; copy a b; trotate b 0 0 0 0 0 1 180
set fs {}
foreach n {a b} {foreach f [explode $n f] {mksurface g $f; if {[string match *Toroidal* [dump g]]} {lappend fs $f}}}
eval sewing h 1e-6 $fs; ssolid h s
stepwrite a s torus-two-faces.step
