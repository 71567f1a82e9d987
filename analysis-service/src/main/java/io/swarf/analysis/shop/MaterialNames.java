package io.swarf.analysis.shop;

import io.swarf.schema.ShopMaterial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the material that a file's free text names.
 *
 * <p>Text and names are cut into runs of letters and runs of digits, whatever the case and punctuation, so "6082-T6",
 * "AW6082" and "Aluminum_6082" all hold 6082. A material matches where its name or an alias stands in the text as whole
 * runs. The first material in the list wins, unless a later one's match holds its own, or its own is a bare number and
 * the later one is of another family: in "Steel to EN 10025:2017" the year is no aluminium alloy.
 */
final class MaterialNames {
    private MaterialNames() {}

    static @Nullable ShopMaterial find(String text, List<ShopMaterial> materials) {
        String runs = runs(text);
        ShopMaterial best = null;
        String matched = "";
        for (ShopMaterial material : materials) {
            List<String> names = new ArrayList<>(material.getAliases());
            names.add(material.getName());
            for (String name : names) {
                String wanted = runs(name);
                if (standsIn(wanted, runs)
                        && (best == null
                                || (wanted.contains(matched) && !wanted.equals(matched))
                                || (isNumber(matched) && !isNumber(wanted) && !areKin(best, material)))) {
                    best = material;
                    matched = wanted;
                }
            }
        }
        return best;
    }

    private static boolean isNumber(String name) {
        return name.chars().noneMatch(Character::isLetter);
    }

    private static boolean areKin(ShopMaterial a, ShopMaterial b) {
        return !Collections.disjoint(
                List.of(runs(a.getName()).strip().split(" ", -1)),
                List.of(runs(b.getName()).strip().split(" ", -1)));
    }

    /** A symbol such as Al or PC also stands inside the names of other things, so it counts only at the start. */
    private static boolean standsIn(String name, String text) {
        return !name.isBlank() && (name.strip().length() <= 2 ? text.startsWith(name) : text.contains(name));
    }

    /** The runs, each between spaces. */
    private static String runs(String text) {
        StringBuilder runs = new StringBuilder(" ");
        char last = ' ';
        for (char each : text.toLowerCase(Locale.ROOT).toCharArray()) {
            char c = Character.isLetterOrDigit(each) ? each : ' ';
            if (last != ' ' && (c == ' ' || Character.isDigit(c) != Character.isDigit(last))) {
                runs.append(' ');
            }
            if (c != ' ') {
                runs.append(c);
            }
            last = c;
        }
        return last == ' ' ? runs.toString() : runs.append(' ').toString();
    }
}
