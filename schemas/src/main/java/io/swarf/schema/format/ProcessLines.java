package io.swarf.schema.format;

import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.EndCut;
import io.swarf.schema.ProcessAlternative;
import io.swarf.schema.ProcessAxis;
import io.swarf.schema.SectionResult;
import io.swarf.schema.SheetResult;
import io.swarf.schema.TurnedProfile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The text report's lines on how a body is made. A result that was stored without a process has none. */
final class ProcessLines {
    private ProcessLines() {}

    static void addTo(TextTable table, BodyResult body, Units units) {
        if (body.getProcess() == null) {
            return;
        }
        ProcessAxis axis = body.getProcessAxis();
        String along = axis == null ? "" : ", axis " + Phrases.direction(axis.getDirection());
        table.add(
                1,
                "Process",
                body.getProcess() + along + ". " + Objects.requireNonNullElse(body.getProcessReason(), ""));
        for (ProcessAlternative other : body.getProcessAlternatives()) {
            table.add(1, "Or", other.getProcess() + ". " + other.getReason());
        }
        Blank blank = body.getBlank();
        if (blank != null) {
            table.add(
                    1,
                    "Blank",
                    blank.getDesignation()
                            + (units == Units.MM || blank.getSize().isEmpty()
                                    ? ""
                                    : " (" + units.lengths(blank.getSize(), " x ") + ")"));
        }
        SheetResult sheet = body.getSheet();
        if (sheet != null) {
            table.add(1, "Flat pattern", pattern(sheet, units));
        }
        TurnedProfile turned = body.getTurnedProfile();
        if (turned != null) {
            table.add(
                    1,
                    "Turned to",
                    "diameter " + units.length(turned.getDiameter()) + " x " + units.length(turned.getLength()) + ", "
                            + units.volume(turned.getVolume()));
        }
        SectionResult section = body.getSection();
        if (section != null) {
            table.add(
                    1, "Ends", section.getEnds().stream().map(ProcessLines::end).collect(Collectors.joining("; ")));
        }
    }

    /** Whether a body is bent, rolled or cast to a shape that is not given, so that there is no solid to prove its cuts on. */
    static boolean isShapedBeforeCutting(BodyResult body) {
        Blank blank = body.getBlank();
        return blank != null
                && !blank.getForm().equals("GIVEN")
                && List.of("BENT_SHEET", "PROFILE", "MOULDED").contains(body.getProcess());
    }

    private static String pattern(SheetResult sheet, Units units) {
        Double cutLength = sheet.getCutLength();
        if (cutLength == null) {
            return "none; see the findings";
        }
        int bends = sheet.getBendLines().size();
        return Phrases.count(sheet.getLoops().size() - 1, "cutout") + ", "
                + Phrases.number(units.ofLength(cutLength), units.decimals(1)) + " to cut"
                + (bends == 0
                        ? ""
                        : "; " + Phrases.count(bends, "bend") + " with K " + Phrases.number(sheet.getKFactor()));
    }

    private static String end(EndCut end) {
        Double angle = end.getAngle();
        return angle == null ? "shaped" : angle == 0 ? "square" : "mitred " + Phrases.number(angle);
    }
}
