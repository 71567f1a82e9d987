start 60 40 10; addRound {17 20 10} {0 0 1} 16 10; addBlock 36 12 10 14 18 7
save bosses

start 60 40 10; addRound {30 20 10} {0 0 1} 24 10; block 10 0 10 40 11 20
save boss-with-flat

hill
save freeform

beziercurve curve 5 0 10 0 15 -15 0 30 30 0 45 -15 0 60 10 0; mkedge wave curve
polyline rest 60 10 0 60 40 0 0 40 0 0 10 0; wire loop rest wave; mkplane section loop; prism part section 0 0 8
save wavy-plate

# A thin bracket whose one corner has a large radius.
profile section X 80 Y 20 C 30 90 L 50; prism part section 0 0 3
save thin-bracket

# The disc between the lugs is flush with them, so it is outline and no boss.
pcylinder part 22 4
foreach turn {0 90 180 270} {
    profile section O 0 -5 0 L 30 C 5 180 L 30; prism lug section 0 0 4; trotate lug 0 0 0 0 0 1 $turn; attach lug
}
save lugged-plate

proc ring {count corners} {
    set ring {}
    for {set i 0} {$i < $count} {incr i} {
        foreach {radius share} $corners {
            set angle [expr {2 * acos(-1) * ($i + $share) / $count}]
            lappend ring [expr {$radius * cos($angle)}] [expr {$radius * sin($angle)}]
        }
    }
    return $ring
}
upright part 0 8 [ring 12 {20 0 25 0.2 25 0.45 20 0.65}]; counterbore {0 0 8} {0 0 -1} 12 8
save gear

# The same teeth between two flanges.
upright part 0 8 [ring 12 {20 0 25 0.2 25 0.45 20 0.65}]
addRound {0 0 -2} {0 0 1} 54 2; addRound {0 0 8} {0 0 1} 54 2
save flanged-pulley

# Ten blades between two discs have no core, and so are no teeth.
pcylinder part 27 2; addRound {0 0 10} {0 0 1} 54 2
for {set i 0} {$i < 10} {incr i} {
    upright blade 2 8 {19 0 25 3 24 5 22 3 19 2}; trotate blade 0 0 0 0 0 1 [expr {36 * $i}]; attach blade
}
counterbore {0 0 12} {0 0 -1} 30 2
save impeller

# "LIFT", half a millimetre deep.
start 60 30 6
sink 5.5 {10 9 18 9 18 11 12 11 12 21 10 21}
sink 5.5 {22 9 24 9 24 21 22 21}
sink 5.5 {28 9 30 9 30 14 35 14 35 16 30 16 30 19 37 19 37 21 28 21}
sink 5.5 {44 9 46 9 46 19 50 19 50 21 40 21 40 19 44 19}
save engraving

# The radii at the mouth of a notch start from the stock's side, so they are rounds and no outline.
start 80 60 5; pocket 30 -10 10 20 35 20 10; roundEdges 4 {$z0 == 0 && $z1 == 5 && $y1 == 0 && $x0 > 1 && $x1 < 79}
save notched-plate

# Raised letters on two sunk name plates, which are pockets and no letters themselves.
start 200 60 6
foreach {x length} {10 40 55 46} {
    block $x 20 5 $length 18 5
    foreach letter {{4 2 12 2 12 4 6 4 6 16 4 16} {20 2 22 2 22 14 27 14 27 16 15 16 15 14 20 14}} {
        upright raised 5 1 $letter; ttranslate raised $x 20 0; attach raised
    }
}
save name-plates

# Two eyes, each held from the side by a thinner web.
box part 0 -5 4 60 10 6; addRound {0 0 0} {0 0 1} 24 14; addRound {60 0 2} {0 0 1} 16 10
counterbore {0 0 14} {0 0 -1} 14 14; counterbore {60 0 14} {0 0 -1} 8 14
save link

# A sheet of 1 mm, bent twice at 40 degrees.
upright part 0 30 {0 0 40 0 70 25 110 25 110 26 69.64 26 39.64 1 0 1}
save bent-sheet

# A key that stands on a shaft and is flush with its end.
turned {0 0 12 0 12 50 0 50}; addBlock 0 -3 8 18 6 6
save raised-key

# Two like eyes on a web. The larger fills the stock's width, and is still no turned diameter.
box part 0 -4 8 70 8 14; addRound {0 0 0} {0 0 1} 24 30; addRound {70 0 0} {0 0 1} 14 30
counterbore {0 0 30} {0 0 -1} 14 30; counterbore {70 0 30} {0 0 -1} 8 30
save long-eyes

# A pin whose ball is a hair wider than its shank.
start 60 40 6; addRound {30 20 6} {0 0 1} 6 10; psphere ball 3.01; ttranslate ball 30 20 16.245; attach ball
save ball-topped-pin

# A lug with sloping sides at the end of a tube.
revolved part {0 0 0} {0 0 1} {14 0 20 0 20 40 14 40}
upright lug 0 12 {17 -8 26 -3 26 3 17 8}; attach lug
save sloping-lug
