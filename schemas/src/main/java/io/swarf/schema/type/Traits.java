package io.swarf.schema.type;

/** Says which traits something has. */
@FunctionalInterface
public interface Traits {
    /** For faces that belong to no feature. */
    Traits NONE = trait -> false;

    boolean is(Trait trait);
}
