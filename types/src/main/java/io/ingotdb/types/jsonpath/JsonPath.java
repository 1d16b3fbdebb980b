package io.ingotdb.types.jsonpath;

/** A value of {@code jsonpath}. {@code toString} gives the text form. */
public record JsonPath(boolean strict, PathNode expression) {
    @Override
    public String toString() {
        return (strict ? "strict " : "") + PathWriter.format(expression);
    }
}
