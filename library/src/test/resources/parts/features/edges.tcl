start; chamferEdges 5 {$y1 == 0 && $z0 == 20}
save chamfer

start; trench 45 {60 20 50 20 60 15}
save obtuse-chamfer

start; roundEdges 6 {$y1 == 0 && $z0 == 20}
save round

start 60 40 8; addRound {30 20 8} {0 0 1} 18 14; roundEdges 4 {$z0 == 8 && $z1 == 8 && $x0 == 21}
save fillet

# A block whose front wall is a wave, with that wall's top edge broken.
beziercurve curve 4 0 6 0 20 -6 0 40 16 0 60 4 0; mkedge wave curve
polyline rest 60 4 0 60 40 0 0 40 0 0 6 0; wire loop rest wave; mkplane section loop; prism part section 0 0 20
chamferEdges 2 {$z0 == 20 && $y1 < 20}
save chamfer-on-wavy-wall

# A block whose top is a doubly curved spline, with that top's front edge broken.
proc hill {} {
    upvar #0 part part
    start 60 40 40
    beziersurf top 3 3 -5 -5 14 30 -5 22 65 -5 16 -5 20 18 30 20 30 65 20 16 -5 45 16 30 45 22 65 45 12
    mkface lid top; prism cutter lid 0 0 50
    remove cutter
}
hill; chamferEdges 2 {$y1 == 0 && $z0 > 5}
save chamfer-on-freeform

# Near the plate's ends the chamfer is wider than what is left beside it.
start 34 30 4; pocket 4.5 10 9 25 10 15 5; chamferEdges 2 {$z0 == 4 && $x0 > 1 && $x1 < 33 && $y0 > 1 && $y1 < 29}
save chamfered-cutout

start; pocket 10 10 20 40 20 10 10; chamferEdges 2 {$z1 == 10}
save chamfered-floor

# A corner scooped out, with both lips rounded: the scoop runs smoothly into them, and is still no fillet.
start; counterbore {0 0 20} {0 0 -1} 30 20
roundEdges 2 {$z0 == 0 && $z1 == 20 && $x1 + $y1 == 15}
save scoop-with-rounded-lips

# Three chamfers that meet in a corner facet.
start; chamferEdges 3 {$x0 == 60 && $y1 == 0 || $y1 == 0 && $z0 == 20 || $x0 == 60 && $z0 == 20}
save chamfered-corner

# A rail whose edge is broken by 2. Its plane would take 8 off the stock's corner.
start; block -1 -1 6 62 7 20; chamferEdges 2 {$y0 == 6 && $y1 == 6 && $z0 == 20}
save chamfered-rail
