# Two holes from the top of a block, side by side: "radius depth" pairs for each.
proc pair {first second} { start; bore {17 20 20} {0 0 -1} $first; bore {43 20 20} {0 0 -1} $second }

start; counterbore {17 20 20} {0 0 -1} 10 20; drill {43 20 20} {0 0 -1} 10 12
save plain-holes

pair {0 0 8 0 4 20 0 20} {0 0 8 0 5 12 0 12}
save tapered-holes

pair {0 0 8 0 4 4 4 20 0 20} {0 0 8 0 4 4 4 14 0 14}
save countersunk-holes

pair {0 0 8 0 8 6 4 6 4 20 0 20} {0 0 8 0 8 6 4 6 4 15 0 15}
save counterbores

# Spot face, counterbore and drill, with a 118 degree point.
start 60 40 30
counterbore {30 20 30} {0 0 -1} 24 1.5; counterbore {30 20 30} {0 0 -1} 14 9; drill {30 20 30} {0 0 -1} 9 22
save drilled-stack

start; bore {30 20 20} {0 0 -1} {0 0 8 0 8 7 11 7 11 12 8 12 8 20 0 20}
save undercut

# A mouth cone of 1.25 times the bore is a chamfer, and one of 1.4 times a countersink.
pair {0 0 5 0 4 1 4 20 0 20} {0 0 7 0 5 2 5 20 0 20}
save hole-mouths

turned {0 0 12 0 12 60 0 60}
counterbore {17 0 12} {0 0 -1} 8 24; counterbore {43 0 12} {0 0 -1} 8 14
save cross-holes

turned {0 0 12 0 12 90 0 90}
counterbore {15 4 15} {0 0 -1} 6 30
pcylinder cutter 3 60; ttranslate cutter 0 0 -30; trotate cutter 0 0 0 0 1 0 30; ttranslate cutter 45 0 0; remove cutter
counterbore {75 -4 15} {0 0 -1} 5 15
save offset-and-inclined-cross-holes

turned {0 0 20 0 20 50 0 50}
counterbore {50 10 0} {-1 0 0} 8 20
pcylinder cutter 3 80; ttranslate cutter 0 0 -40; trotate cutter 0 0 0 0 1 0 80; ttranslate cutter 25 -8 0; remove cutter
save offset-and-inclined-bores

# A bore that ends in a free curve, which runs smoothly into a flat floor.
start
beziercurve curve 3 8 0 14 8 0 9 4 0 9; mkedge bend curve
polyline rest 4 0 9 0 0 9 0 0 21 8 0 21 8 0 14; wire loop rest bend; mkplane section loop
revol cutter section 0 0 0 0 0 1 360; nurbsconvert cutter cutter; ttranslate cutter 30 20 0; remove cutter
save bowl-bottomed-hole

# The bore stays a hole. The key's groove reaches 2.8 beyond it.
revolved part {0 0 0} {0 0 1} {10 0 25 0 25 16 10 16}
block -3 -12.8 -1 6 12.8 18
save keyed-hub

# A clamp, parted from its bore to one end.
start 50 30 14; counterbore {15 15 14} {0 0 -1} 18 14; block 15 14.25 -1 40 1.5 16
save slit-clamp

# Holes and windows in two ears are apart, since 60 of air lies between 10 of material.
start 70 40 30; block 5 -1 8 60 42 30
counterbore {0 10 20} {1 0 0} 4 70; block -1 22 16 72 10 6
save far-ears

# One seat runs out to the side between two flats, and the other's shoulder is the floor of a pocket.
start 80 40 20
counterbore {15 6 20} {0 0 -1} 5.5 20; counterbore {15 6 20} {0 0 -1} 10 6; block 10 -1 14 10 7 7
counterbore {40 20 20} {0 0 -1} 5.5 20; counterbore {40 20 20} {0 0 -1} 10 6; block 44 8 14 26 24 7
save opened-counterbores

# Two bores that face each other across a gap, each with a seat on its inner side.
start 60 40 30; block 15 -1 6 30 42 30
counterbore {0 20 18} {1 0 0} 10 60; counterbore {12 20 18} {1 0 0} 16 36
save facing-seats

# A bore of 40 that ends in an R16 dome, round a flat of 8.
pcylinder part 24 44
pcylinder cutter 20 45; explode cutter E; blend cutter cutter 16 cutter_3; ttranslate cutter 0 0 4; remove cutter
save domed-bore

# A counterbore whose two walls are each four cubic Bézier arcs.
start
foreach {r z} {4 -1 8 14} {
    set k [expr {0.5522847498 * $r}]
    foreach i {0 1 2 3} {
        beziercurve curve 4 $r 0 $z $r $k $z $k $r $z 0 $r $z; rotate curve 0 0 0 0 0 1 [expr {90 * $i}]
        translate curve 30 20 0; mkedge arc$i curve
    }
    wire loop arc0 arc1 arc2 arc3; mkplane section loop; prism cutter section 0 0 30; remove cutter
}
save drawn-counterbore

# A bore whose dome is a free curve.
pcylinder part 24 44
beziercurve curve 3 20 0 24 20 0 4 3 0 4; mkedge bend curve
polyline rest 3 0 4 0 0 4 0 0 45 20 0 45 20 0 24; wire loop rest bend; mkplane section loop
revol cutter section 0 0 0 0 0 1 360; nurbsconvert cutter cutter; remove cutter
save free-domed-bore
