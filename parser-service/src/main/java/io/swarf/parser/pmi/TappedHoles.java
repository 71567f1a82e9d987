package io.swarf.parser.pmi;

import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.thread.ThreadCallout;
import io.swarf.kernel.thread.ThreadSize;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.MultiMaps;
import io.swarf.parser.shape.LocatedBody;
import io.swarf.schema.TappedThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a file says about threads that it does not model. A callout counts where it is tied to a hole that the
 * thread fits. A cosmetic thread counts where its circles have a standard thread's major diameter, and its hole that
 * thread's minor one.
 */
final class TappedHoles {
    /** The statements whose text may hold a callout. */
    static final EntityType[] WITH_TEXT = {
        EntityType.SHAPE_ASPECT,
        EntityType.COMPOSITE_SHAPE_ASPECT,
        EntityType.COMPOSITE_GROUP_SHAPE_ASPECT,
        EntityType.PROPERTY_DEFINITION_REPRESENTATION,
        EntityType.DIMENSIONAL_CHARACTERISTIC_REPRESENTATION
    };

    private final ShapeAspects aspects;
    private final FaceFinder finder;
    private final List<LocatedBody> bodies;
    private final Map<Integer, List<TappedThread>> byBody = new HashMap<>();

    TappedHoles(ShapeAspects aspects, FaceFinder finder, List<LocatedBody> bodies) {
        this.aspects = aspects;
        this.finder = finder;
        this.bodies = bodies;
    }

    List<TappedThread> of(int body) {
        return MultiMaps.get(byBody, body);
    }

    void readCallout(Entity statement) {
        if (statement.isComplex()) {
            return;
        }
        Attributes attributes = statement.attributes();
        Entity target = statement;
        List<String> texts = new ArrayList<>();
        if (attributes.atReference()) {
            target = attributes.reference();
            Items.of(attributes.reference()).stream()
                    .filter(Items::isText)
                    .map(Items::textOf)
                    .forEach(texts::add);
        } else {
            texts.addAll(List.of(attributes.string(), attributes.string()));
        }
        ThreadCallout callout = texts.isEmpty() ? null : ThreadCallout.in(String.join(" ", texts));
        if (callout == null) {
            return;
        }
        if (target.is(EntityType.PROPERTY_DEFINITION)) {
            target =
                    target.attributes(EntityType.PROPERTY_DEFINITION, 0).skip(2).reference();
        }
        Site site = aspects.siteOf(target);
        FaceFinder.Found found = site.wholePart() ? null : finder.find(site, true);
        if (found != null && !found.allOver()) {
            found.faces().forEach((body, faces) -> {
                List<Integer> tapped =
                        callout.tappedAmong(faces.stream().map(finder::face).toList());
                if (!tapped.isEmpty()) {
                    MultiMaps.add(byBody, body, callout.on(tapped, statement.id()));
                }
            });
        }
    }

    /** A set that no product claims belongs to the bodies only where those are of one product. */
    void readCosmetic(Entity set, List<Entity> products) {
        boolean oneProduct = bodies.stream()
                .allMatch(body -> body.products().equals(bodies.get(0).products()));
        set.file().charge(bodies.size());
        for (int body = 0; body < bodies.size(); body++) {
            if (products.isEmpty()
                    ? oneProduct
                    : !Collections.disjoint(products, bodies.get(body).products())) {
                AuxiliaryGeometry auxiliary = finder.auxiliaryOf(body);
                for (AxisSketch sketch : auxiliary.sketchesIn(List.of(set))) {
                    TappedThread thread = cosmetic(sketch, auxiliary.solid(), set);
                    if (thread != null) {
                        MultiMaps.add(byBody, body, thread);
                    }
                }
            }
        }
    }

    /** Graphic annotations are curve sets too, of polylines. */
    static boolean mayHoldCircles(Entity set) {
        try {
            return AxisSketch.membersOf(List.of(set)).stream()
                    .anyMatch(member ->
                            member.isAny(EntityType.CIRCLE, EntityType.TRIMMED_CURVE, EntityType.COMPOSITE_CURVE));
        } catch (RejectedFileException broken) {
            // It is reported with the other geometry that is ignored.
            return false;
        }
    }

    private static @Nullable TappedThread cosmetic(AxisSketch sketch, Solid solid, Entity set) {
        List<Integer> wall =
                sketch.radii().isEmpty() || !sketch.isClearlyAnAxis() ? List.of() : sketch.cylinderIn(solid);
        if (wall.isEmpty() || solid.face(wall.get(0)).sameSense()) {
            return null;
        }
        double hole = 2 * ((Cylinder) solid.face(wall.get(0)).surface()).radius();
        ThreadSize size = ThreadSize.between(hole, 2 * Collections.max(sketch.radii()));
        if (size == null) {
            return null;
        }
        return new TappedThread(
                size.designation(),
                Figures.rounded(size.diameter()),
                Figures.rounded(size.pitch()),
                sketch.levels().length() > 0 ? Figures.rounded(sketch.levels().length()) : null,
                null,
                false,
                wall.stream().map(face -> solid.face(face).id()).sorted().toList(),
                "COSMETIC_THREAD",
                set.id());
    }
}
