# Makes the files in this folder: occt-draw -b -f make.tcl && gzip -9nf *.stp
# A plate and two pins, as an assembly that refers to one file for each part.
pload MODELING XDE OCAF
param write.surfacecurve.mode Off

foreach {schema name} {AP203 ap203 AP214IS ap214} {
    box plate 10 20 30
    pcylinder pin 3 10
    XNewDoc $name
    set top [XNewShape $name]
    SetName $name $top top
    SetName $name [XAddShape $name plate] plate
    SetName $name [XAddShape $name pin] pin
    XAddComponent $name $top plate
    XAddComponent $name $top pin
    ttranslate pin 20 0 0
    XAddComponent $name $top pin
    XUpdateAssemblies $name
    param write.step.schema $schema
    WriteStep $name top-$name.stp a ""
}
