package io.ingotdb.executor.settings;

/** A checked value of a setting: the text that SHOW gives, and what it means to Java. */
record Value(String shown, Object meaning) {
    static Value text(String text) {
        return new Value(text, text);
    }
}
