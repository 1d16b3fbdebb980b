package io.ingotdb.system.replication;

import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import java.util.Set;

/**
 * What a reader asks of {@code pgoutput}. Two more options are checked and change nothing: {@code streaming} only allows the
 * server to send a transaction before it commits, and {@code origin} has nothing to filter, since no change comes from elsewhere.
 */
record PgOutputOptions(List<String> publications, boolean binary, boolean messages) {
    private static final Set<String> NAMES =
            Set.of("proto_version", "publication_names", "binary", "messages", "streaming", "two_phase", "origin");

    // The versions of the protocol that brought each thing.
    private static final int STREAMING = 2;
    private static final int TWO_PHASE = 3;
    private static final int PARALLEL_STREAMING = 4;

    static PgOutputOptions of(List<Option> written) {
        OptionList options = new OptionList(written);
        for (Option option : written) {
            if (!NAMES.contains(option.name())) {
                throw invalid("unrecognized pgoutput option: %s", option.name());
            }
        }
        long version = version(required(options, "proto_version"));
        List<String> publications = Identifiers.split(required(options, "publication_names"), ',');
        if (publications == null) {
            throw new SqlException(SqlState.INVALID_NAME, "invalid publication_names syntax");
        } else if (publications.isEmpty()) {
            throw invalid("option \"%s\" missing", "publication_names");
        }
        if ("parallel".equalsIgnoreCase(options.text("streaming"))) {
            requireVersion(version, PARALLEL_STREAMING, "parallel streaming");
        } else if (options.isOn("streaming", false)) {
            requireVersion(version, STREAMING, "streaming");
        }
        if (options.isOn("two_phase", false)) {
            requireVersion(version, TWO_PHASE, "two-phase commit");
            throw Slots.twoPhaseUnsupported();
        }
        String origin = options.text("origin");
        if (origin != null && !origin.equalsIgnoreCase("any") && !origin.equalsIgnoreCase("none")) {
            throw invalid("unrecognized origin value: \"%s\"", origin);
        }
        return new PgOutputOptions(publications, options.isOn("binary", false), options.isOn("messages", false));
    }

    private static String required(OptionList options, String name) {
        Option option = options.find(name);
        if (option == null) {
            throw invalid("option \"%s\" missing", name);
        }
        return option.text();
    }

    private static long version(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw invalid("invalid proto_version");
        }
        long version = Long.parseLong(text);
        if (version < 1 || version > PARALLEL_STREAMING) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "client sent proto_version=%s but server only supports protocol %s",
                    version,
                    version < 1 ? "1 or higher" : PARALLEL_STREAMING + " or lower");
        }
        return version;
    }

    private static void requireVersion(long version, int least, String feature) {
        if (version < least) {
            throw invalid("requested proto_version=%s does not support %s, need %s or higher", version, feature, least);
        }
    }

    private static SqlException invalid(String format, Object... arguments) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, format, arguments);
    }
}
