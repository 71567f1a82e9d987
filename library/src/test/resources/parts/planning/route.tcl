# Parts for the tests of set-ups and the route. Run in this folder: occt-draw -b -f route.tcl && gzip -nf *.step
source ../../../../../../examples/source/tools.tcl
set down {0 0 -1}

proc keep {name} {
  upvar #0 part part
  param write.surfacecurve.mode Off
  testwritestep $name.step part
}

proc cut {args} {
  box cutter {*}$args
  remove cutter
}

# Takes off what lies above a plane through a point, tilted about an axis.
proc slice {point axis angle} {
  box cutter -200 -200 0 400 400 200
  trotate cutter 0 0 0 {*}$axis $angle
  ttranslate cutter {*}$point
  remove cutter
}

revolved part {0 0 0} {0 0 1} {0 0  8 0  8 8  4 8  4 10  5 10  5 39  4 40  0 40}
keep stud

revolved part {0 0 0} {0 0 1} {0 0  5 0  5 5  3 5  3 120  0 120}
keep push-rod

revolved part {0 0 0} {0 0 1} {0 0  18 0  18 30  10 30  10 12  11.5 12  11.5 8  0 8}
keep relieved-cap

# 4 x 2.5 x 0.75 inches, with a pocket and the tap drill for 1/4-20.
box part 101.6 63.5 19.05
pocket 12.7 12.7 19.05 50.8 38.1 12.7 3.175
drill {82.55 31.75 19.05} $down 5.1054 30
keep inch-block

# A hipped roof of four facets round a pocket.
box part 80 60 20
slice {15 0 20} {0 1 0} -25
slice {65 0 20} {0 1 0} 25
slice {0 15 20} {1 0 0} 20
slice {0 45 20} {1 0 0} -20
pocket 25 20 20 30 20 8 4
keep faceted-cover

# A slot along one side, a fine groove along the top, and a hole in one end.
box part 100 40 30
cut 0 34 11 100 6 8
cut 0 10 28 100 1 2
drill {100 20 8} {-1 0 0} 5 15
keep rail

box part 160 80 60
cut 0 0 10 90 80 50
# Two pockets with a thin wall between them, one of them with a thin floor.
pocket 5 5 10 20 20 9.6 3
pocket 25.5 5 10 20 20 6 3
# A fine pocket at the foot of the tall wall, an odd hole, and one that breaks out of the side.
pocket 82 30 10 6 12 3 1
drill {20 60 10} $down 4.33 20
drill {50 77 10} $down 8 20
# A slope with one hole down into it, one out through it, and one square to it.
slice {120 0 60} {0 1 0} 30
drill {140 15 60} $down 6 25
counterbore {140 40 0} {0 0 1} 10 5
drill {140 40 0} {0 0 1} 6 70
pcylinder cutter 3 20
ttranslate cutter 0 0 -12
trotate cutter 0 0 0 0 1 0 30
ttranslate cutter 140 65 48.453
remove cutter
psphere void 4
ttranslate void 105 40 25
remove void
keep awkward
