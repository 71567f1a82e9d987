# An M16 stud end with a relief to 13, 5 wide, with R1 corners and a 30 degree lead, against a 28 shoulder.
pload MODELING XSDRAW
proc spin {n path} {uplevel #0 "profile _f P 0 -1 0 1 0 0 $path; revol $n _f 0 0 0 0 0 1 360"}
spin s [list F 0 0 X 14 Y 20 X -6.5 C -1 90 Y 1.134 C -1 30 TT 8 25 Y 18.5 T -1.5 1.5 X -6.5]
stepwrite a s thread-relief-groove.step
