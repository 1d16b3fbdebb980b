package io.ingotdb.executor.copy;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.string.Encodings;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of one COPY, checked and with their defaults filled in. */
final class CopyOptions {
    enum Format {
        TEXT,
        CSV,
        BINARY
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

    private final Map<String, Option> given = new HashMap<>();

    CopyOptions(Statement.Copy copy, ExecutionContext session) {
        for (Option option : copy.options()) {
            if (!NAMES.contains(option.name())) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "option \"%s\" not recognized", option.name())
                        .at(option.position());
            } else if (given.put(option.name(), option) != null) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options").at(option.position());
            }
        }
        format = Format.valueOf(
                choice("format", "format", "text", "csv", "binary").toUpperCase(Locale.ROOT));
        header = header(copy.from());
        ignoresErrors = choice("on_error", "ON_ERROR", "stop", "ignore").equals("ignore");
        logVerbosity = choice("log_verbosity", "LOG_VERBOSITY", "default", "verbose", "silent");
        rejectLimit = given.containsKey("reject_limit")
                ? (Long) Types.INT8.parse(text("reject_limit", ""), session)
                : Long.MAX_VALUE;
        encodingName = text("encoding", session.setting("client_encoding"));
        charset = Encodings.charset(encodingName)
                .orElseThrow(() -> invalid("argument to option \"encoding\" must be a valid encoding name"));
        checkApplicable(copy.from());
        delimiter = character("delimiter", format == Format.CSV ? "," : "\t");
        quote = character("quote", "\"");
        escape = character("escape", text("quote", "\""));
        nullText = text("null", format == Format.CSV ? "" : "\\N");
        defaultText = given.containsKey("default") ? text("default", "") : null;
        checkCharacters();
    }

    /** For each of the copied columns, whether a FORCE option names it. */
    boolean[] forced(String name, List<String> copied, @Nullable Relation table) {
        Option option = given.get(name);
        boolean[] forced = new boolean[copied.size()];
        if (option != null && option.value() instanceof Option.Words columns) {
            for (String column : columns.words()) {
                if (!copied.contains(column)) {
                    throw table == null || table.position(column) < 0
                            ? CopyColumns.undefined(column, table)
                            : new SqlException(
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
            if (format != Format.CSV && given.containsKey(name)) {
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
        } else if (given.containsKey("reject_limit") && !ignoresErrors) {
            throw invalid("COPY REJECT_LIMIT requires ON_ERROR to be set to IGNORE");
        }
    }

    private void checkCharacters() {
        if (delimiter == '\n' || delimiter == '\r') {
            throw invalid("COPY delimiter cannot be newline or carriage return");
        } else if (format == Format.TEXT && "\\.abcdefghijklmnopqrstuvwxyz0123456789".indexOf(delimiter) >= 0) {
            throw invalid("COPY delimiter cannot be \"" + (char) delimiter + "\"");
        } else if (format == Format.CSV && delimiter == quote) {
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
