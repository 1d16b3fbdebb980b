package io.ingotdb.server.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The faults of one run, with a small example of each kind. */
final class Findings {
    private final Map<String, Integer> counts = new HashMap<>();

    /** An example of each kind is printed at once, so that a long run shows what it finds as it goes. */
    void add(Fault fault, Supplier<String> example) {
        if (counts.merge(fault.kind(), 1, Integer::sum) == 1) {
            System.out.printf("-- %s%n%s%n", fault.kind(), example.get());
        }
    }

    void requireNone() {
        assertThat(counts)
                .as("kinds of fault, of which the output has examples")
                .isEmpty();
    }
}
