# Parts for the tests of process planning. Run in this folder: occt-draw -b -f planning.tcl && gzip -nf *.step
# blind-cross-hole and hole-beside-a-slant come from the generated catalogue and crowded sets.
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

# Thirty bolt holes on a 170 mm circle, each in two half cylinders.
revolved part {0 0 0} {0 0 1} {40 0  100 0  100 10  40 10}
for {set i 0} {$i < 30} {incr i} {
  set angle [expr {$i * acos(-1) / 15}]
  counterbore [list [expr {85 * cos($angle)}] [expr {85 * sin($angle)}] 10] $down 9 10
}
DT_ClosedSplit part part
keep flange

# Six holes in two columns, of which four lie on a circle; a row of four; and three like pockets that point two ways.
box part 160 100 10
foreach x {20 50} {
  foreach y {20 50 80} {
    drill [list $x $y 10] $down 6.6 10
  }
}
foreach y {20 40 60 80} {
  drill [list 75 $y 10] $down 5 5
}
pocket 110 16 10 20 8 4 2
pocket 116 40 10 8 20 4 2
pocket 110 76 10 20 8 4 2
keep plate

# A pocket with a blind hole in its floor, two slots that cross underneath, and features that are hard to cut.
box part 120 80 40
pocket 10 10 40 40 30 10 4
drill {30 25 30} $down 6 10
cut 90 0 0 10 80 5
cut 0 60 0 120 8 5
drill {70 15 40} $down 4 28
counterbore {70 35 40} $down 10 8
cut 85 10 35 20 12 5
pocket 10 55 40 30 4 20 0.3
keep block

# A hole in the lower jaw of a clamp, under the upper jaw.
box part 60 30 50
cut 15 0 15 45 30 20
drill {35 15 15} $down 6 6
keep clamp

# A bar of which almost nothing is removed.
revolved part {0 0 0} {0 0 1} {0 0  50 0  50 199.8  49.8 200  0 200}
keep chamfered-bar

# A bar with a flat, whose edges cut across the bar's rim.
pcylinder part 10 50
cut 7 -10 0 5 20 50
keep d-shaft

# A plate that is cut to an arc from one of its sides to the next.
box part 100 60 5
pcylinder disc 105 5
bcommon part part disc
keep gusset

# A prism whose six flats one tool contours.
set corners {}
for {set i 0} {$i <= 6} {incr i} {
  lappend corners [expr {10 * cos($i % 6 * acos(-1) / 3)}] [expr {10 * sin($i % 6 * acos(-1) / 3)}] 0
}
polyline outline {*}$corners
mkplane base outline
prism part base 0 0 8
drill {0 0 8} $down 8.5 8
keep nut
