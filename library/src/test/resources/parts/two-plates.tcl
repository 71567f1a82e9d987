# Two plain plates in one file. Run in this folder: occt-draw -b -f two-plates.tcl
pload MODELING DATAEXCHANGE OCAF
XNewDoc document
foreach {number thickness} {1 5 2 8} {
    box plate 40 30 $thickness
    SetName document [XAddShape document plate] "plate $number"
}
param write.surfacecurve.mode Off
WriteStep document two-plates.step
