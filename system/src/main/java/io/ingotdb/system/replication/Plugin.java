package io.ingotdb.system.replication;

import static java.util.Objects.requireNonNull;

import io.ingotdb.parser.tree.Option;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.List;

/** The output plugins that there are. */
enum Plugin {
    PGOUTPUT("pgoutput"),
    TEST_DECODING("test_decoding");

    private final String sqlName;

    Plugin(String sqlName) {
        this.sqlName = sqlName;
    }

    /** Fails unless there is one of that name, and the session's settings allow it. */
    static Plugin named(String name, SystemContext session) {
        String setting = requireNonNull(session.settings().current().show("output_plugin_libraries"));
        List<String> allowed = Identifiers.split(setting, ',');
        if (allowed == null || !allowed.contains(name)) {
            throw new SqlException(
                            SqlState.INSUFFICIENT_PRIVILEGE, "library \"%s\" may not be used as an output plugin", name)
                    .hint("The output plugins are pgoutput and test_decoding.");
        }
        return Arrays.stream(values())
                .filter(plugin -> plugin.sqlName.equals(name))
                .findAny()
                .orElseThrow(() -> SqlException.unsupported("the output plugin \"" + name + "\""));
    }

    OutputPlugin start(SystemContext session, List<Option> options, OutputPlugin.Output output) {
        return switch (this) {
            case PGOUTPUT -> new PgOutput(session, PgOutputOptions.of(options), output);
            case TEST_DECODING -> new TestDecoding(session, options, output);
        };
    }
}
