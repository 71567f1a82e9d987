package io.swarf.schema.type;

/** What the stages need to know about a feature type, so that none of them tests its name. */
public enum Trait {
    /** A round hole: a stack of hollow surfaces on one axis. */
    HOLE,
    /** Stopped by a floor or an end wall, where the type also has an open form. */
    BLIND,
    /** Has no one diameter that a drill could have. */
    TAPERED,
    /** Goes through, and has a seat for a screw's head. */
    SEATS_HEAD,
    /** Enters a turned surface from the side. */
    CROSSWISE,
    /** Its dimensions do not tell its whole stack; its segments do. */
    STEPPED,
    /** Lies round its axis, so that its cuts are revolutions. */
    REVOLVED,
    /** An outside surface of revolution, whose cut runs out to the stock. */
    TURNED_OUTSIDE,
    /** Sunk from a mouth to a bottom: a slot or a pocket. */
    CHANNEL,
    /** Its walls limit the size of the end mill. */
    MILLED_INSIDE,
    /** Walls with the air outside them, whose cut runs out to the stock. */
    CONTOURED_OUTSIDE,
    /** One flat, whose cut runs up to the stock. */
    FACING,
    /** Material that the cuts around it leave standing. */
    PROTRUSION,
    /** Only breaks or blends an edge that other cuts made. */
    EDGE_FINISH,
    /** An edge finish that is straight across. */
    BEVEL,
    /** Winds round its axis. */
    HELICAL,
    /** A tool of its own shape reaches it from the side: a T cutter, a grooving bar, a saw or a dovetail cutter. */
    FORM_TOOL,
    /** Its form tool is a saw. */
    SAWN,
    /** Its form tool is a cone that widens away from the shank. */
    DOVETAILED,
    /** Bent or pressed into shape, so that no tool has to reach it. */
    PRESSED,
    /** Like teeth in a ring, which a gear cutter makes. */
    TOOTHED,
    /** Its form tool is pushed along it, and does not spin. */
    BROACHED,
    /** Has no cuts of its own: it is left standing, formed, or of a shape that no cut describes. */
    UNCUT,
    /** A chain or a region, which is still the same feature when another takes some of its faces. */
    DIVISIBLE,
    /** Letters or signs, sunk or raised. */
    LETTERING,
    /** A curved region that needs surface milling. */
    SURFACED,
    /** Admits that its faces were not understood. */
    CATCH_ALL
}
