# A whole R15 ball, bounded only by a vertex loop.
pload MODELING XSDRAW
psphere s 15
stepwrite a s sphere-vertex-loop.step
