# A plate with an 8 wide through slot along 60 degrees of an R40 arc, with round ends.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
box s -10 -15 0 70 70 10
profile f O 0 0 -1 F 44 0 D 0 1 C 44 60 C 4 180 C -36 60 C 4 180
prism t f 0 0 12; cut
stepwrite a s arc-slot-through.step
