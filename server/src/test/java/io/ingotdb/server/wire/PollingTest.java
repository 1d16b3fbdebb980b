package io.ingotdb.server.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PollingTest {
    private final Polling polling = new Polling();
    private final Polling.Turns turns = polling.new Turns();

    @BeforeEach
    void answerQuicklyForAWhile() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one processor is never spare");
        assertThat(turns.mayPoll()).isFalse();
        for (int i = 0; i < 100; i++) {
            turns.waited(Polling.NANOS / 2);
        }
        assertThat(turns.mayPoll()).isTrue();
    }

    @Test
    void stopsWhenTheClientPauses() {
        turns.waited(100 * Polling.NANOS);
        assertThat(turns.mayPoll()).isFalse();
    }

    @Test
    void stopsWhenAnotherConnectionIsBusy() {
        assertThat(polling.new Turns().mayPoll()).isFalse();
        assertThat(turns.mayPoll()).isFalse();
    }
}
