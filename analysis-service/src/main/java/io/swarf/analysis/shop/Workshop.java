package io.swarf.analysis.shop;

import io.swarf.analysis.model.DataTable;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.schema.Shop;
import io.swarf.schema.ShopMaterial;
import io.swarf.schema.ShopSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The materials, sizes and rates in force: the packed tables, with a shop's own in their place. */
public final class Workshop {
    /** What times are estimated for when the material is not known. */
    private static final String ASSUMED_MATERIAL = "Steel";

    /** More entries than any catalogue has; the limit keeps the matching of names quick. */
    private static final int LONGEST_LIST = 10_000;

    /** Beyond these no figure of a shop makes sense, and within them no estimate overflows. */
    private static final double LEAST_FIGURE = 1e-6;

    private static final double GREATEST_FIGURE = 1e9;

    private static final Workshop BUILT_IN = builtIn();

    private final List<ShopMaterial> own = new ArrayList<>();
    private final List<ShopMaterial> common = new ArrayList<>();
    private final Map<Series, Sizes> sizes = new EnumMap<>(Series.class);
    private final Map<Rate, Double> rates = new EnumMap<>(Rate.class);

    private Workshop() {}

    /**
     * The built-in workshop, changed by a shop's own data.
     *
     * @throws RefusedInputException naming an entry that makes no sense
     */
    public static Workshop of(@Nullable Shop shop) {
        if (shop == null) {
            return BUILT_IN;
        }
        Workshop workshop = new Workshop();
        workshop.common.addAll(BUILT_IN.common);
        workshop.sizes.putAll(BUILT_IN.sizes);
        workshop.rates.putAll(BUILT_IN.rates);
        limited(shop.getMaterials(), "materials").forEach(workshop::addMaterial);
        limited(shop.getTools(), "tools").forEach(tools -> workshop.putSizes(tools, false));
        limited(shop.getStock(), "stock").forEach(stock -> workshop.putSizes(stock, true));
        shop.getRates().forEach(workshop::putRate);
        return workshop;
    }

    /** The material that a file's or a person's text names; null if none is known. */
    public @Nullable ShopMaterial material(@Nullable String text) {
        if (text == null) {
            return null;
        }
        ShopMaterial found = MaterialNames.find(text, own);
        found = found != null ? found : MaterialNames.find(text, common);
        return found == null ? null : ShopMaterial.newBuilder(found).build();
    }

    public ShopMaterial assumedMaterial() {
        for (ShopMaterial material : common) {
            if (material.getName().equals(ASSUMED_MATERIAL)) {
                return material;
            }
        }
        throw new IllegalStateException("The table of materials lacks " + ASSUMED_MATERIAL);
    }

    public Sizes sizes(Series series) {
        return Objects.requireNonNull(sizes.get(series));
    }

    public double rate(Rate rate) {
        return Objects.requireNonNull(rates.get(rate));
    }

    private void addMaterial(ShopMaterial material) {
        if (material.getName().isBlank()) {
            throw invalid("has a material without a name");
        }
        limited(material.getAliases(), "aliases");
        requireFigure(material.getDensity(), "density of " + material.getName());
        requireFigure(material.getCuttingSpeed(), "cuttingSpeed of " + material.getName());
        requireFigure(material.getSpecificEnergy(), "specificEnergy of " + material.getName());
        own.add(material);
    }

    private void putSizes(ShopSizes given, boolean stock) {
        List<String> kinds = Arrays.stream(Series.values())
                .filter(series -> series.isStock() == stock)
                .map(Series::name)
                .toList();
        String kind = given.getKind();
        if (!kinds.contains(kind)) {
            throw invalid("has " + (stock ? "stock" : "tools") + " of the kind '" + kind + "', not one of " + kinds);
        }
        if (given.getMillimetres().isEmpty() && given.getInches().isEmpty()) {
            throw invalid("gives no size for " + kind);
        }
        limited(given.getMillimetres(), "sizes").forEach(size -> requireFigure(size, "size of " + kind));
        limited(given.getInches(), "sizes").forEach(size -> requireFigure(size, "size of " + kind));
        sizes.put(Series.valueOf(kind), new Sizes(given.getMillimetres(), given.getInches()));
    }

    private void putRate(String key, double value) {
        for (Rate rate : Rate.values()) {
            if (rate.key().equals(key)) {
                if (value != 0 || !rate.mayBeZero()) {
                    requireFigure(value, "rate " + key);
                }
                rates.put(rate, value);
                return;
            }
        }
        throw invalid("has the rate '" + key + "', not one of "
                + Arrays.stream(Rate.values()).map(Rate::key).toList());
    }

    private static void requireFigure(double value, String what) {
        if (!(value >= LEAST_FIGURE && value <= GREATEST_FIGURE)) {
            throw invalid("gives " + value + " as the " + what + ", which must be from 0.000001 to 1000000000");
        }
    }

    private static <T> List<T> limited(List<T> list, String what) {
        if (list.size() > LONGEST_LIST) {
            throw invalid("lists more than " + LONGEST_LIST + " " + what);
        }
        return list;
    }

    private static RefusedInputException invalid(String problem) {
        return new RefusedInputException(RefusedInputException.INVALID_PLANNING_INPUT, "The shop " + problem + ".");
    }

    private static Workshop builtIn() {
        Workshop workshop = new Workshop();
        for (List<String> row : DataTable.read(Workshop.class, "materials.txt")) {
            List<String> aliases = new ArrayList<>();
            for (String alias : row.subList(4, row.size())) {
                aliases.add(alias.replace('_', ' '));
            }
            workshop.common.add(new ShopMaterial(
                    row.get(0).replace('_', ' '), aliases, number(row.get(1)), number(row.get(2)), number(row.get(3))));
        }
        List<List<String>> rows = DataTable.read(Workshop.class, "sizes.txt");
        for (Series series : Series.values()) {
            workshop.sizes.put(series, new Sizes(sizesIn(rows, series, "mm"), sizesIn(rows, series, "in")));
        }
        for (List<String> row : DataTable.read(Workshop.class, "rates.txt")) {
            workshop.putRate(row.get(0), number(row.get(1)));
        }
        return workshop;
    }

    private static List<Double> sizesIn(List<List<String>> rows, Series series, String unit) {
        List<Double> sizes = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.get(0).equals(series.name()) && row.get(1).equals(unit)) {
                for (String word : row.subList(2, row.size())) {
                    String[] run = word.split(":", -1);
                    double from = number(run[0]);
                    double step = run.length == 1 ? 1 : number(run[2]);
                    long steps = run.length == 1 ? 0 : Math.round((number(run[1]) - from) / step);
                    for (int i = 0; i <= steps; i++) {
                        sizes.add(from + i * step);
                    }
                }
            }
        }
        return sizes;
    }

    private static double number(String text) {
        int bar = text.indexOf('/');
        return bar < 0 ? Double.parseDouble(text) : number(text.substring(0, bar)) / number(text.substring(bar + 1));
    }
}
