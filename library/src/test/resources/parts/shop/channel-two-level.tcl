# A 40 wide channel, 8 deep, with a 16 wide one 7 deeper against one of its walls.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 90 70 25
box t -1 15 17 92 40 10; cut
box t -1 15 10 92 16 10; cut; tidy
stepwrite a s channel-two-level.step
