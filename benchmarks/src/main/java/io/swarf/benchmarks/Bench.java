package io.swarf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the programs and files are.
 *
 * @param data holds the unpacked data sets
 * @param scratch a folder for generated files
 * @param repeats how many runs each median is taken from
 */
record Bench(Path swarf, Path occtRead, Path data, Path scratch, int repeats) {
    /** The STEP files of a data set, but for compressed ones, which Open CASCADE does not open. */
    List<String> files(String set) throws IOException {
        try (Stream<Path> files = Files.list(data.resolve(set))) {
            return files.map(Path::toString)
                    .filter(name -> name.matches("(?i).*\\.(step|stp|p21)"))
                    .sorted()
                    .toList();
        }
    }

    List<String> recognize(int jobs, List<String> files) {
        return join(List.of(swarf.toString(), "recognize", "--jobs", String.valueOf(jobs), "--format", "jsonl"), files);
    }

    List<String> write(String name, byte[] content) throws IOException {
        return List.of(Files.write(scratch.resolve(name), content).toString());
    }

    /** The median run of each command. They take turns, so that a change in the machine's speed touches all alike. */
    List<Measured> inTurn(List<List<String>> commands, int worstStatus) throws IOException, InterruptedException {
        List<List<Measured>> runs = new ArrayList<>();
        commands.forEach(command -> runs.add(new ArrayList<>()));
        for (int round = 0; round < repeats; round++) {
            for (int i = 0; i < commands.size(); i++) {
                runs.get(i).add(Measured.run(commands.get(i), worstStatus, ProcessBuilder.Redirect.DISCARD));
            }
        }
        return runs.stream().map(Measured::median).toList();
    }

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
