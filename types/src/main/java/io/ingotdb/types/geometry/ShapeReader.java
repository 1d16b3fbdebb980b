package io.ingotdb.types.geometry;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.number.FloatScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the text of a shape, in which most brackets may be left out. */
final class ShapeReader {
    private final String text;
    private final Supplier<SqlException> syntaxError;
    final FloatScanner in;

    ShapeReader(String text, Supplier<SqlException> syntaxError) {
        this.text = text;
        this.syntaxError = syntaxError;
        in = new FloatScanner(text, syntaxError);
    }

    SqlException syntaxError() {
        return syntaxError.get();
    }

    Point point() {
        boolean enclosed = in.accept('(');
        double x = in.number();
        in.expect(',');
        double y = in.number();
        if (enclosed) {
            in.expect(')');
        }
        return new Point(x, y);
    }

    /** As many points as the commas of the text allow. */
    int pointCount() {
        int commas = (int) text.chars().filter(c -> c == ',').count();
        if (commas % 2 == 0) {
            throw syntaxError();
        }
        return (commas + 1) / 2;
    }

    /** Points with or without brackets around them all. Square ones make the result open. */
    Polyline points(int count, boolean mayBeOpen) {
        boolean open = mayBeOpen && in.accept('[');
        boolean enclosed = open || ((atTwoParentheses() || atLastParenthesis()) && in.accept('('));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(point());
            in.accept(',');
        }
        if (enclosed && !(open && in.accept(']'))) {
            in.expect(')');
        }
        return new Polyline(points, !open);
    }

    boolean atTwoParentheses() {
        return in.peek() == '(' && Ascii.trim(in.rest().substring(1)).startsWith("(");
    }

    boolean atLastParenthesis() {
        return in.peek() == '(' && in.rest().lastIndexOf('(') == 0;
    }
}
