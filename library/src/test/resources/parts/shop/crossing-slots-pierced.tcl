# Two closed slots, 50 x 8 and 36 x 8, pierce a plate as a plus sign.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
proc tidy {} {uplevel #0 {unifysamedom s s}}
box s 80 60 10
box t 15 26 -1 50 8 12; cut
box t 36 12 -1 8 36 12; cut
tidy
stepwrite a s crossing-slots-pierced.step
