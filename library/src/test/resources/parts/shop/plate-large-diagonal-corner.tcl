# A 400 x 225 x 50 plate with one corner cut off 50 x 50 and the other three rounded R25.
pload MODELING XSDRAW
profile f F 50 0 X 325 C 25 90 Y 175 C 25 90 X -350 C 25 90 Y -150
prism s f 0 0 50
stepwrite a s plate-large-diagonal-corner.step
