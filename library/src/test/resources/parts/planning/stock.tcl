# Parts whose smallest stock is not the right one. Run in this folder: occt-draw -b -f stock.tcl && gzip -nf *.step
source ../../../../../../examples/source/tools.tcl

proc keepAskew {name} {
  upvar #0 part part
  catch {unifysamedom part part}
  trotate part 3 4 5 1 2 3 37
  param write.surfacecurve.mode Off
  testwritestep $name.step part
}

pcylinder part 20 25
box lugs -35 -5 0 70 10 25
bfuse part part lugs
keepAskew lugged-ring

box part 120 12 5
box leg 12 60 5
bfuse part part leg
keepAskew angle-plate

# A square key stands on one side only, so the least circle is off the axis.
pcylinder part 10 80
pcylinder collar 12.5 10
box key 0 -5 30 12 10 20
bfuse part part collar
bfuse part part key
keepAskew pinned-shaft

proc wheel {} {
  upvar #0 part part
  ptorus part 50 6
  pcylinder web 50 4
  ttranslate web 0 0 -2
  pcylinder hub 12 30
  ttranslate hub 0 0 -15
  bfuse part part web
  bfuse part part hub
}

wheel
nurbsconvert part part
keepAskew spline-wheel

# Twelve balls round a rim, of which one stands a little farther out.
wheel
for {set i 0} {$i < 12} {incr i} {
  psphere ball 7
  ttranslate ball [expr {$i == 7 ? 58 : 57.9}] 0 0
  trotate ball 0 0 0 0 0 1 [expr {30 * $i + 10}]
  bfuse part part ball
}
keepAskew knobbed-wheel
