turned {0 0 14 0 14 25 9 25 9 38 7 38 7 42 9 42 9 55 0 55}
save grooved-shaft

turned {0 0 12 0 12 20 6 55 0 55}
save tapered-shaft

spun X 10 Y 35 C 10 90
save ball-end

turned {0 0 16 0 16 30 0 30}; addRound {30 5 0} {1 0 0} 14 25
save eccentric-shaft

# Convex and concave tori, outside and inside.
turned {0 0 25 0 25 25 16 25 16 50 9 50 9 30 0 30}
roundEdges 3 {$x0 == 25 && $x1 == 25 && $z1 == 25}
roundEdges 2 {$x0 == 25 && $x1 == 25 && $z1 == 16}
roundEdges 1.5 {$x0 == 50 && $x1 == 50 && $z1 == 9}
roundEdges 2.5 {$x0 == 30 && $x1 == 30 && $z1 == 9}
save tori

turned {0 0 4.7 0 5 0.3 5 3.7 4.7 4 3 4 3 23.7 2.7 24 0 24}
save screw-with-edge-breaks

# A relief groove under a shoulder is as wide as its floor, not as the diameter beside it.
turned {0 0 12 0 12 20 5 20 5 22 6 22 6 60 0 60}
save relieved-shoulder

spun X 15 Y 20 C 12 90 X -3
save dome

# A radius of 0.6 times the bar's is still a round.
spun X 5 Y 12 C 3 90 X -2
save round-nose

beziercurve curve 4 12 0 0 22 0 15 0 0 25 9 0 40; mkedge flank curve
polyline rest 9 0 40 0 0 40 0 0 0 12 0 0; wire loop rest flank; mkplane section loop
revol part section 0 0 0 0 0 1 360
save handle

turned {0 0 15 0 15 5 8 5 8 25 0 25}; block -1 12 -20 7 10 40; block -1 -22 -20 7 10 40
save wrench-flats

# The shank of a fork is turned, although the stock is a block.
start 30 24 24; block -5 7 -5 25 10 40; addRound {30 12 12} {1 0 0} 22 50
save fork

# A groove of 60 degrees that winds round a wall from end to end, cut half a turn at a time.
proc thread {crest bottom pitch turns} {
    set depth [expr {1.2 * ($crest - $bottom)}]
    set root [expr {$pitch / 8.0}]
    set mouth [expr {$root + abs($depth) * tan(acos(-1) / 6)}]
    set sections {}
    for {set i 0} {$i <= 12} {incr i} {
        polyline s$i $bottom 0 -$root $bottom+$depth 0 -$mouth $bottom+$depth 0 $mouth $bottom 0 $root $bottom 0 -$root
        trotate s$i 0 0 0 0 0 1 [expr {15 * $i}]
        ttranslate s$i 0 0 [expr {$pitch * ($i / 24.0 - 0.6)}]
        lappend sections s$i
    }
    thrusections -N cutter 1 0 {*}$sections
    for {set i 0} {$i < 2 * $turns} {incr i} {
        remove cutter
        trotate cutter 0 0 0 0 0 1 180
        ttranslate cutter 0 0 [expr {$pitch / 2.0}]
    }
}
pcylinder part 6 5; trotate part 0 0 0 0 0 1 50; thread 6 5 2 4
save thread 0

start 20 20 5; ttranslate part -10 -10 0; counterbore {0 0 5} {0 0 -1} 10 5; trotate part 0 0 0 0 0 1 50; thread 5 6 2 4
save nut 0

# A wire of R0.6 wound on a rod. Its crest lies inside its one flank, and both of its edges on the rod.
pcylinder part 6 12; trotate part 0 0 0 0 0 1 50
set sections {}
for {set i 0} {$i <= 36} {incr i} {
    circle curve 6 0 [expr {3 + $i / 12.0}] 0 1 0 -1 0 0 0.6; mkedge bend curve; wire s$i bend
    trotate s$i 0 0 0 0 0 1 [expr {15 * $i}]; lappend sections s$i
}
thrusections -N coil 1 0 {*}$sections; attach coil
save round-thread 0
