package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.process.ProcessType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how a body is made. Each process is judged on its own, and the first that fits well is taken, in the order of
 * how little its blank leaves to cut. The others that fit, well or possibly, are the alternatives. A body that fits none
 * is milled.
 */
public final class ProcessChoice {
    private static final Verdict FROM_BLOCK = new Verdict(
            ProcessType.MILLED,
            Fit.GOOD,
            "It is neither round, nor a plate, sheet or profile, and is not drafted and blended like a casting.",
            null,
            List.of());

    private ProcessChoice() {}

    /**
     * The process of a graph that has none yet.
     *
     * @param given the planner's choice, which overrules the shape; null for none
     */
    public static ProcessDecision decide(Aag aag, @Nullable ProcessType given) {
        Verdict turning = TurningCheck.judge(aag);
        boolean round = turning.type() == ProcessType.TURNED;
        List<Verdict> verdicts = List.of(
                BentSheetCheck.judge(aag, round, given == ProcessType.BENT_SHEET),
                PlateCheck.judge(aag, round),
                ProfileCheck.judge(aag, given == ProcessType.PROFILE),
                turning,
                round && given != ProcessType.MOULDED
                        ? Verdict.none(ProcessType.MOULDED)
                        : MouldingCheck.judge(aag, given == ProcessType.MOULDED));
        Verdict found = verdicts.stream()
                .filter(verdict -> verdict.fit() == Fit.GOOD)
                .findFirst()
                .orElse(FROM_BLOCK);
        ProcessType type = given == null ? found.type() : given;
        Verdict chosen = verdicts.stream()
                .filter(verdict -> verdict.type() == type || (verdict.type().isTurned() && type.isTurned()))
                .findFirst()
                .orElse(FROM_BLOCK);
        List<ProcessDecision.Doubt> alternatives = Stream.concat(Stream.of(found), verdicts.stream())
                .filter(verdict -> verdict.fit() != Fit.NONE && verdict.type() != type)
                .map(verdict -> new ProcessDecision.Doubt(verdict.type(), verdict.reason()))
                .distinct()
                .toList();
        return new ProcessDecision(
                type,
                given == null ? found.reason() : "The planning input asks for it.",
                alternatives,
                chosen.axis(),
                chosen.blankNodes().stream().map(Node::index).sorted().toList());
    }
}
