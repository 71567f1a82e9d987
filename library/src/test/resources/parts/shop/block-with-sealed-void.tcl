# A block with a closed 10 mm ball of air inside.
pload MODELING XSDRAW
proc cut {} {uplevel #0 {bcut s s t}}
box s 40 30 20
psphere t 5; ttranslate t 20 15 10; cut
stepwrite a s block-with-sealed-void.step
