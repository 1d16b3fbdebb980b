package io.ingotdb.executor.settings;

/** A checked value of a setting: the text that SHOW gives, and what it means to Java. */
record Value(String shown, Object meaning, Origin origin) {
    private static final Origin DEFAULT = Origin.of(Origin.Source.DEFAULT);

    Value(String shown, Object meaning) {
        this(shown, meaning, DEFAULT);
    }

    static Value text(String text) {
        return new Value(text, text);
    }

    Value from(Origin newOrigin) {
        return new Value(shown, meaning, newOrigin);
    }
}
