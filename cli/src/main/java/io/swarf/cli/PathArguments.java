package io.swarf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Takes a run of PATH arguments at once. picocli's own handling costs time quadratic in their number. */
public final class PathArguments implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has a Stack.
    public void consumeParameters(Stack<String> arguments, ArgSpec parameter, CommandSpec command) {
        List<String> earlier = parameter.getValue();
        List<String> paths = earlier == null ? new ArrayList<>() : new ArrayList<>(earlier);
        do {
            paths.add(arguments.pop());
        } while (!arguments.isEmpty() && !arguments.peek().startsWith("-"));
        parameter.setValue(paths);
    }
}
