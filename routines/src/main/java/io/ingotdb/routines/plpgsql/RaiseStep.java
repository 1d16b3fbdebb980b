package io.ingotdb.routines.plpgsql;

import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.plpgsql.Step.RaiseField;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** RAISE. */
final class RaiseStep implements Action {
    private static final Map<RaiseField, ErrorField> FIELDS = Map.of(
            RaiseField.DETAIL,
            ErrorField.DETAIL,
            RaiseField.HINT,
            ErrorField.HINT,
            RaiseField.COLUMN,
            ErrorField.COLUMN,
            RaiseField.CONSTRAINT,
            ErrorField.CONSTRAINT,
            RaiseField.DATATYPE,
            ErrorField.DATA_TYPE,
            RaiseField.TABLE,
            ErrorField.TABLE,
            RaiseField.SCHEMA,
            ErrorField.SCHEMA);

    private final Step.Raise step;
    private final List<Formula> arguments;
    private final List<Formula> options;

    RaiseStep(Step.Raise step, Namespace names) {
        this.step = step;
        arguments = step.arguments().stream()
                .map(argument -> new Formula(argument, names))
                .toList();
        options = step.options().stream()
                .map(option -> new Formula(option.value(), names))
                .toList();
        if (step.condition() != null) {
            Conditions.codeOf(step.condition().text());
        }
    }

    @Override
    public @Nullable Jump run(Activation frame) {
        Map<RaiseField, String> given = evaluate(frame);
        if (given.isEmpty()) {
            throw frame.handled != null
                    ? frame.handled
                    : new SqlException(
                            SqlState.STACKED_DIAGNOSTICS_ACCESSED_WITHOUT_ACTIVE_HANDLER,
                            "RAISE without parameters cannot be used outside an exception handler");
        }
        String condition = given.get(RaiseField.ERRCODE);
        SqlState usual;
        if (step.level() == Step.Level.EXCEPTION) {
            usual = SqlState.RAISE_EXCEPTION;
        } else if (step.level() == Step.Level.WARNING) {
            usual = SqlState.WARNING;
        } else {
            usual = SqlState.SUCCESSFUL_COMPLETION;
        }
        String code = condition == null ? usual.code() : Conditions.codeOf(condition);
        String message = given.getOrDefault(RaiseField.MESSAGE, condition == null ? code : condition);
        Map<ErrorField, String> fields = new EnumMap<>(ErrorField.class);
        FIELDS.forEach(
                (written, field) -> Optional.ofNullable(given.get(written)).ifPresent(text -> fields.put(field, text)));
        if (step.level() == Step.Level.EXCEPTION) {
            SqlException error = new SqlException(code, message);
            fields.forEach(error::with);
            throw error;
        }
        frame.session.notice(new Notice(Notice.Severity.valueOf(step.level().name()), code, message, fields));
        return null;
    }

    private Map<RaiseField, String> evaluate(Activation frame) {
        Map<RaiseField, String> given = new EnumMap<>(RaiseField.class);
        if (step.condition() != null) {
            given.put(RaiseField.ERRCODE, step.condition().text());
        }
        if (step.format() != null) {
            given.put(RaiseField.MESSAGE, format(step.format(), frame));
        }
        for (int i = 0; i < options.size(); i++) {
            RaiseField field = step.options().get(i).field();
            String text = options.get(i).text(frame);
            if (text == null) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "RAISE statement option cannot be null");
            } else if (given.put(field, text) != null) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "RAISE option already specified: %s", field);
            }
        }
        return given;
    }

    private String format(String format, Activation frame) {
        StringBuilder message = new StringBuilder();
        Iterator<Formula> next = arguments.iterator();
        int at = 0;
        while (at < format.length()) {
            if (format.startsWith("%%", at)) {
                message.append(format.charAt(++at));
            } else if (format.charAt(at) == '%') {
                message.append(Objects.requireNonNullElse(next.next().text(frame), "<NULL>"));
            } else {
                message.append(format.charAt(at));
            }
            at++;
        }
        return message.toString();
    }
}
