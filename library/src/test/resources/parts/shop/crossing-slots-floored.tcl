# Two slots, 10 and 10 wide and 6 deep, cross from side to side.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 80 60 20
box t -1 25 14 82 10 7; cut
box t 35 -1 14 10 62 7; cut
tidy
stepwrite a s crossing-slots-floored.step
