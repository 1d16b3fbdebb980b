package io.ingotdb.executor.copy;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.untidy.Convention;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.string.Encodings;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of one COPY, checked and with their defaults filled in. */
final class CopyOptions {
    enum Format {
        TEXT,
        CSV,
        BINARY,
        AUTO
    }

    enum Header {
        NONE,
        PRESENT,
        MATCH
    }

    private static final Set<String> NAMES = Set.of(
            "format",
            "freeze",
            "delimiter",
            "null",
            "default",
            "header",
            "quote",
            "escape",
            "force_quote",
            "force_not_null",
            "force_null",
            "encoding",
            "on_error",
            "reject_limit",
            "log_verbosity");

    /** Those that PostgreSQL lacks. All but the first need FORMAT auto. */
    private static final List<String> ADDITIONS = List.of("rejects", "create", "date_order", "decimal", "skip");

    final Format format;
    final Header header;
    final byte delimiter;
    final byte quote;
    final byte escape;
    final String nullText;
    final @Nullable String defaultText;
    final String encodingName;
    final Charset charset;
    final boolean ignoresErrors;
    final long rejectLimit;
    final String logVerbosity;

    /** The table for refused values. */
    final @Nullable QualifiedName rejects;

    /** The order of dates and the decimal mark, where they are not to be guessed. */
    final Set<Convention> conventions = EnumSet.noneOf(Convention.class);

    private final Map<String, Option> given = new HashMap<>();

    CopyOptions(Statement.Copy copy, ExecutionContext session) {
        boolean extended = session.castProfile().dialect().hasAdditions();
        for (Option option : copy.options()) {
            if (!NAMES.contains(option.name()) && !(extended && ADDITIONS.contains(option.name()))) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "option \"%s\" not recognized", option.name())
                        .at(option.position());
            } else if (given.put(option.name(), option) != null) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options").at(option.position());
            }
        }
        boolean auto = extended && text("format", "").equalsIgnoreCase("auto");
        format = auto ? Format.AUTO : Format.valueOf(upper(choice("format", "format", "text", "csv", "binary")));
        rejects = rejectsTable();
        header = header(copy.from());
        ignoresErrors = choice("on_error", "ON_ERROR", "stop", "ignore").equals("ignore");
        logVerbosity = choice("log_verbosity", "LOG_VERBOSITY", "default", "verbose", "silent");
        rejectLimit = given.containsKey("reject_limit")
                ? (Long) Types.INT8.parse(text("reject_limit", ""), session)
                : Long.MAX_VALUE;
        encodingName = text("encoding", session.setting("client_encoding"));
        charset = Encodings.charset(encodingName)
                .or(() -> auto ? FileText.wideEncoding(encodingName) : Optional.empty())
                .orElseThrow(() -> invalid("argument to option \"encoding\" must be a valid encoding name"));
        checkApplicable(copy.from());
        checkAdditions(copy);
        delimiter = character("delimiter", format == Format.CSV ? "," : "\t");
        quote = character("quote", "\"");
        escape = character("escape", text("quote", "\""));
        nullText = text("null", format == Format.CSV ? "" : "\\N");
        defaultText = given.containsKey("default") ? text("default", "") : null;
        checkCharacters();
        if (has("date_order")) {
            conventions.add(Convention.valueOf(upper(choice("date_order", "DATE_ORDER", "dmy", "mdy", "ymd"))));
        }
        if (has("decimal")) {
            conventions.add(
                    choice("decimal", "DECIMAL", ".", ",").equals(",")
                            ? Convention.DECIMAL_COMMA
                            : Convention.DECIMAL_POINT);
        }
    }

    /** Whether the statement gives an option, which FORMAT auto then does not guess. */
    boolean has(String name) {
        return given.containsKey(name);
    }

    boolean createsTable() {
        Option option = given.get("create");
        return option != null && option.isOn();
    }

    /** How many lines come before the header or the data, if the statement says. */
    OptionalInt skippedLines() {
        if (!has("skip")) {
            return OptionalInt.empty();
        } else if (Types.INT4.read(text("skip", ""), PlainEnvironment.INSTANCE) instanceof Integer lines
                && lines >= 0) {
            return OptionalInt.of(lines);
        }
        throw invalid("COPY SKIP must be a number of lines");
    }

    private @Nullable QualifiedName rejectsTable() {
        Option option = given.get("rejects");
        if (option == null) {
            return null;
        }
        return option.value() instanceof Option.Name table ? table.name() : SqlParser.parseQualifiedName(option.text());
    }

    private void checkAdditions(Statement.Copy copy) {
        if (!copy.from() && (format == Format.AUTO || rejects != null)) {
            throw invalid("COPY " + (rejects == null ? "FORMAT auto" : "REJECTS") + " cannot be used with COPY TO");
        } else if (format == Format.BINARY && rejects != null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "cannot specify REJECTS in BINARY mode");
        } else if (format == Format.AUTO && has("default")) {
            throw unsupported("COPY DEFAULT cannot be used with FORMAT auto");
        }
        for (String name : ADDITIONS.subList(1, ADDITIONS.size())) {
            if (format != Format.AUTO && has(name)) {
                throw unsupported("COPY " + upper(name) + " requires FORMAT auto");
            }
        }
        if (createsTable() && !copy.columns().isEmpty()) {
            throw invalid("COPY CREATE takes the names of the columns from the data");
        }
    }

    /** For each of the copied columns, whether a FORCE option names it. */
    boolean[] forced(String name, List<String> copied, @Nullable Relation table) {
        Option option = given.get(name);
        boolean[] forced = new boolean[copied.size()];
        if (option != null && option.value() instanceof Option.Words columns) {
            for (String column : columns.words()) {
                if (!copied.contains(column)) {
                    if (table == null || table.position(column) < 0) {
                        throw CopyColumns.undefined(column, table);
                    }
                    throw new SqlException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            "%s column \"%s\" not referenced by COPY",
                            upper(name),
                            column);
                }
                forced[copied.indexOf(column)] = true;
            }
        } else if (option != null && !(option.value() instanceof Option.All)) {
            throw invalid("argument to option \"" + name + "\" must be a list of column names")
                    .at(option.position());
        } else {
            Arrays.fill(forced, option != null);
        }
        return forced;
    }

    private Header header(boolean from) {
        Option option = given.get("header");
        if (option != null && option.value() != null && option.text().equalsIgnoreCase("match")) {
            if (!from) {
                throw unsupported("cannot use \"match\" with HEADER in COPY TO");
            }
            return Header.MATCH;
        }
        try {
            return option != null && option.isOn() ? Header.PRESENT : Header.NONE;
        } catch (SqlException e) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "header requires a Boolean value or \"match\"");
        }
    }

    private void checkApplicable(boolean from) {
        for (String name : List.of("delimiter", "null", "default")) {
            if (format == Format.BINARY && given.containsKey(name)) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "cannot specify %s in BINARY mode", upper(name));
            }
        }
        if (format == Format.BINARY && header != Header.NONE) {
            throw unsupported("cannot specify HEADER in BINARY mode");
        } else if (format == Format.BINARY && ignoresErrors) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "only ON_ERROR STOP is allowed in BINARY mode");
        }
        for (String name : List.of("quote", "escape", "force_quote", "force_not_null", "force_null")) {
            if (format != Format.CSV && has(name) && !(format == Format.AUTO && name.equals("quote"))) {
                throw unsupported("COPY " + upper(name) + " requires CSV mode");
            }
        }
        for (String name : from
                ? List.of("force_quote")
                : List.of("force_not_null", "force_null", "freeze", "default", "on_error")) {
            if (given.containsKey(name)) {
                String message = "COPY " + upper(name) + " cannot be used with COPY " + (from ? "FROM" : "TO");
                throw from || name.equals("default") ? unsupported(message) : invalid(message);
            }
        }
        if (rejectLimit <= 0) {
            throw invalid("REJECT_LIMIT (" + rejectLimit + ") must be greater than zero");
        } else if (has("reject_limit") && !ignoresErrors && rejects == null) {
            throw invalid("COPY REJECT_LIMIT requires ON_ERROR to be set to IGNORE");
        }
    }

    private void checkCharacters() {
        if (delimiter == '\n' || delimiter == '\r') {
            throw invalid("COPY delimiter cannot be newline or carriage return");
        } else if (format == Format.TEXT && "\\.abcdefghijklmnopqrstuvwxyz0123456789".indexOf(delimiter) >= 0) {
            throw invalid("COPY delimiter cannot be \"" + (char) delimiter + "\"");
        } else if (format != Format.TEXT && delimiter == quote) {
            throw invalid("COPY delimiter and quote must be different");
        }
        checkMarker("NULL", nullText, SqlState.INVALID_PARAMETER_VALUE);
        if (defaultText != null) {
            checkMarker("DEFAULT", defaultText, SqlState.FEATURE_NOT_SUPPORTED);
            if (defaultText.equals(nullText)) {
                throw unsupported("NULL specification and DEFAULT specification cannot be the same");
            }
        }
    }

    private void checkMarker(String name, String marker, SqlState state) {
        if (marker.contains("\n") || marker.contains("\r")) {
            throw invalid(
                    "COPY " + name.toLowerCase(Locale.ROOT) + " representation cannot use newline or carriage return");
        } else if (marker.indexOf(delimiter) >= 0) {
            throw new SqlException(state, "COPY delimiter character must not appear in the %s specification", name);
        } else if (format == Format.CSV && marker.indexOf(quote) >= 0) {
            throw new SqlException(state, "CSV quote character must not appear in the %s specification", name);
        }
    }

    private String text(String name, String otherwise) {
        Option option = given.get(name);
        return option == null ? otherwise : option.text();
    }

    /** The first choice is the default. */
    private String choice(String name, String label, String... choices) {
        String text = text(name, choices[0]);
        if (!List.of(choices).contains(text.toLowerCase(Locale.ROOT))) {
            throw invalid("COPY " + label + " \"" + text + "\" not recognized")
                    .at(requireNonNull(given.get(name)).position());
        }
        return text.toLowerCase(Locale.ROOT);
    }

    private byte character(String name, String otherwise) {
        String text = text(name, otherwise);
        if (Utf8.length(text) != 1) {
            throw unsupported("COPY " + name + " must be a single one-byte character");
        }
        return (byte) text.charAt(0);
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
    }

    private static SqlException unsupported(String message) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, message);
    }
}
