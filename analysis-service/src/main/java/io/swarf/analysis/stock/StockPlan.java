package io.swarf.analysis.stock;

import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.Annotation;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.StockResult;
import io.swarf.schema.StockSide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The stock with the condition of each side, and the sides to locate on.
 *
 * <p>Of two opposite sides the smoother is the reference, then the one that keeps more of the body. The largest is the
 * primary reference. A sawn reference has to be squared first; a rolled or machined one does not. Flat
 * sides are sawn and a bar's round side is rolled, unless an annotation says otherwise.
 */
public final class StockPlan {
    private static final List<String> NAMES = List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z", "ROUND");

    /** From rough to smooth. */
    private static final List<String> CONDITIONS = List.of("SAWN", "ROLLED", "MACHINED");

    private final Solid solid;
    private final Stock stock;
    private final Stock tight;
    private final int[] conditions = new int[NAMES.size()];
    private final double[] kept = new double[NAMES.size()];

    private StockPlan(Solid solid, StockChoice.Placed placed) {
        this.solid = solid;
        stock = placed.stock();
        tight = placed.tight();
        conditions[Stock.ROUND_SIDE] = CONDITIONS.indexOf("ROLLED");
    }

    /**
     * The stock for a body, given its annotations.
     *
     * @throws RefusedInputException if the body does not fit the given stock, or a size makes no sense
     */
    public static StockResult of(Aag aag, PlanningInput input, List<Annotation> annotations) {
        StockPlan plan = new StockPlan(aag.solid(), StockChoice.of(aag, input));
        plan.applyConditions(annotations);
        return plan.result(input.getStock() != null ? "ACTUAL" : input.getAllowance() > 0 ? "ALLOWANCE" : "MINIMAL");
    }

    /** A condition for one side overrules one for all, whichever came first. */
    private void applyConditions(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            if (annotation.getKind().equals("STOCK_CONDITION") && annotation.getStockSide() == null) {
                Arrays.fill(conditions, CONDITIONS.indexOf(annotation.getText()));
            }
        }
        for (Annotation annotation : annotations) {
            if (annotation.getKind().equals("STOCK_CONDITION") && annotation.getStockSide() != null) {
                int side = NAMES.indexOf(annotation.getStockSide());
                if (isBar() ? side < 4 : side == Stock.ROUND_SIDE) {
                    throw new RefusedInputException(
                            annotation,
                            "names the side " + annotation.getStockSide() + ", which a " + stock.shape()
                                    + " does not have");
                }
                conditions[side] = CONDITIONS.indexOf(annotation.getText());
            }
        }
    }

    private boolean isBar() {
        return stock.shape() == Stock.Shape.BAR;
    }

    private StockResult result(String source) {
        List<StockSide> sides = sides();
        List<Integer> references =
                isBar() ? List.of(Stock.ROUND_SIDE, better(2)) : List.of(better(2), better(1), better(0));
        List<String> names = new ArrayList<>();
        List<String> toSquare = new ArrayList<>();
        for (int side : references) {
            names.add(NAMES.get(side));
            if (conditions[side] == 0) {
                toSquare.add(NAMES.get(side));
            }
        }
        Vec3 size = stock.size();
        return new StockResult(
                stock.shape().name(),
                isBar() ? List.of(Figures.rounded(size.x()), Figures.rounded(size.z())) : Vectors.list(size),
                stock.volume(),
                Vectors.list(stock.frame().origin()),
                Vectors.lists(List.of(stock.axis(0), stock.axis(1), stock.axis(2))),
                source,
                sides,
                toSquare.isEmpty(),
                names,
                toSquare);
    }

    private List<StockSide> sides() {
        List<List<Integer>> faces = new ArrayList<>();
        for (int side = 0; side < NAMES.size(); side++) {
            faces.add(new ArrayList<>());
        }
        for (int face = 0; face < solid.body().faces().size(); face++) {
            int side = tight.sideOf(solid, face);
            if (side != Stock.NO_SIDE) {
                faces.get(side).add(face);
                kept[side] += solid.area(face);
            }
        }
        List<StockSide> sides = new ArrayList<>();
        for (int side = isBar() ? 4 : 0; side < (isBar() ? NAMES.size() : Stock.ROUND_SIDE); side++) {
            int axis = side == Stock.ROUND_SIDE ? 0 : side / 2;
            double allowance = Math.max(0, (stock.size(axis) - tight.size(axis)) / 2);
            sides.add(new StockSide(
                    NAMES.get(side),
                    CONDITIONS.get(conditions[side]),
                    allowance,
                    Vectors.faceIds(solid, faces.get(side))));
        }
        return sides;
    }

    private int better(int axis) {
        int plus = 2 * axis;
        int minus = plus + 1;
        if (conditions[plus] != conditions[minus]) {
            return conditions[plus] > conditions[minus] ? plus : minus;
        }
        return kept[plus] > kept[minus] * (1 + solid.tolerance().angular()) ? plus : minus;
    }
}
