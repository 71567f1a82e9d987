package io.swarf.analysis.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.BentTube;
import io.swarf.kernel.profile.ProfileShape;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.function.Predicate;

/** Where there is metal before the features are cut, so that a cut through the air inside a tube removes nothing. */
public final class BlankShape {
    private BlankShape() {}

    /** The given blank, the uncut profile or the unpierced sheet; for anything else, the stock. */
    public static Predicate<Vec3> of(Aag aag, Stock stock) {
        Solid given = aag.givenBlank();
        if (given != null) {
            return point -> given.classify(point) != Location.OUTSIDE;
        }
        Predicate<Vec3> inStock = PrismCut.of(stock)::contains;
        Line axis = aag.process().axis();
        if (aag.process().type() == ProcessType.PROFILE && axis != null && BentTube.of(aag) == null) {
            ProfileShape profile = new ProfileShape(aag, axis.direction());
            return inStock.and(point -> {
                Vec3 local = profile.frame().toLocal(point);
                return profile.outline().contains(local.x(), local.y());
            });
        }
        SheetShape sheet = aag.process().type() == ProcessType.BENT_SHEET ? SheetShape.of(aag) : null;
        return sheet == null ? inStock : sheet.unpierced();
    }
}
