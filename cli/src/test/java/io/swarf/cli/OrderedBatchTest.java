package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedBatchTest {
    @Test
    void laterItemsRunBesideASlowOneButComeOutAfterIt() throws InterruptedException {
        List<Integer> items = IntStream.range(0, 2_000).boxed().toList();
        CompletableFuture<Integer> tenthDone = new CompletableFuture<Integer>().orTimeout(1, TimeUnit.MINUTES);
        List<Integer> received = new ArrayList<>();

        OrderedBatch.run(
                items,
                2,
                item -> {
                    if (item == 10) {
                        tenthDone.complete(0);
                    }
                    return item == 0 ? tenthDone.join() : item;
                },
                received::add);

        assertThat(received).isEqualTo(items);
    }
}
