package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.Converter;
import io.ingotdb.cast.Family;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.functions.untidy.Formats;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.datetime.Timestamps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a conversion, and deals with a value that it refuses. */
final class Casting implements Evaluator {
    private static final int MONTHS = 12;

    private final Expr.Cast node;
    private final Conversion conversion;
    private final Evaluator operand;
    private final @Nullable Evaluator fallback;
    private final @Nullable Evaluator place;

    /** Whether it reads dates by {@code DateStyle} without having been asked to. */
    private final boolean assumesDateOrder;

    private Casting(ExpressionCompiler compiler, Expr.Cast node) {
        this.node = node;
        conversion = node.formats().isEmpty() ? node.conversion() : formatted(node.conversion(), node.formats());
        operand = compiler.compile(node.operand());
        fallback = compiler.compileOptional(node.fallback());
        place = node.origin() == null ? null : compiler.compile(node.origin().place());
        Family target = Family.of(node.type().base());
        assumesDateOrder =
                conversion.has(CastRule.Trait.LENIENT) && (target == Family.DATE || target == Family.TIMESTAMP);
    }

    static Evaluator compile(ExpressionCompiler compiler, Expr.Cast node) {
        if (node.conversion().has(CastRule.Trait.RELABEL) && node.modifier() == SqlType.NO_MODIFIER) {
            return compiler.compile(node.operand());
        }
        return new Casting(compiler, node);
    }

    private static Conversion formatted(Conversion plain, List<String> formats) {
        Converter converter = Formats.converter(plain.source().base(), plain.target(), formats);
        return new Conversion(
                plain.source(),
                plain.target(),
                plain.context(),
                plain.profile(),
                CastRule.only(plain.context(), converter));
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Object value = operand.evaluate(frame);
        Object result = conversion.apply(value, node.modifier(), frame.session);
        if (result instanceof Rejection rejection) {
            return refused(value, rejection, frame);
        } else if (assumesDateOrder
                && !frame.warnedOfDateOrder
                && value instanceof String text
                && readsEitherWay(text)) {
            warnOfDateOrder(text, frame);
        }
        return result;
    }

    private @Nullable Object refused(@Nullable Object value, Rejection rejection, Frame frame) {
        if (node.isTolerant()) {
            return fallback == null ? null : fallback.evaluate(frame);
        } else if (node.form() == Expr.CastForm.HIDDEN && node.type().category() == TypeCategory.DATETIME) {
            // A date or time that is only converted to be compared may lie outside the other type, and then beyond all
            // of its finite values.
            return ((Number) requireNonNull(value)).longValue() < 0
                    ? Timestamps.NEGATIVE_INFINITY + 1
                    : Timestamps.POSITIVE_INFINITY - 1;
        }
        RefusedValue refused = new RefusedValue(
                frame.session, node, value, rejection, place == null ? null : (RowValue) place.evaluate(frame));
        if (!CastAudit.report(frame, refused)) {
            throw refused.toException();
        }
        return null;
    }

    /** Whether a date starts with two different small numbers, each of which could be its month, and goes on with a third. */
    private static boolean readsEitherWay(String date) {
        int start = Ascii.skipSpaces(date, 0);
        int firstEnd = Ascii.skipDigits(date, start);
        if (firstEnd == start || firstEnd - start > 2 || "-./ ".indexOf(Ascii.at(date, firstEnd)) < 0) {
            return false;
        }
        int secondEnd = Ascii.skipDigits(date, firstEnd + 1);
        if (secondEnd == firstEnd + 1 || secondEnd - firstEnd > 3 || !Ascii.isDigit(Ascii.at(date, secondEnd + 1))) {
            return false;
        }
        int first = Integer.parseInt(date, start, firstEnd, 10);
        int second = Integer.parseInt(date, firstEnd + 1, secondEnd, 10);
        return first != second && first <= MONTHS && second <= MONTHS;
    }

    private static void warnOfDateOrder(String date, Frame frame) {
        frame.warnedOfDateOrder = true;
        frame.session.notice(Notice.warning(
                        SqlState.WARNING, "the date \"%s\" could have the day or the month first", date)
                .with(
                        ErrorField.DETAIL,
                        "It was read in the order " + frame.session.dateStyle().order() + ", as DateStyle says.")
                .with(ErrorField.HINT, "Say which with a cast such as CAST(x AS date FORMAT 'DD.MM.YYYY')."));
    }
}
