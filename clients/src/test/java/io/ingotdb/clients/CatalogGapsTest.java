package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** {@code catalog-gaps.txt} is what PostgreSQL's {@code pg_catalog} and {@code information_schema} have and Ingot's lack. */
class CatalogGapsTest extends WithServer {
    /** It leaves out the C code behind operators, casts, aggregates, index methods and types, and all that takes or gives {@code internal}. */
    private static final String CONTENTS = """
            SELECT 'relation ' || relname FROM pg_class WHERE relkind IN ('r', 'v')
            UNION SELECT concat_ws(' ', 'column', relname || '.' || attname, attnum, atttypid::regtype)
              FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE relkind IN ('r', 'v') AND attnum > 0
            UNION SELECT 'type ' || typname FROM pg_type WHERE typrelid = 0 AND typname NOT LIKE '\\_%'
            UNION SELECT 'function ' || proname FROM pg_proc
            """;

    private static final String SUPPORT_FUNCTIONS = """
            SELECT 'function ' || proname FROM pg_proc
            WHERE 'internal'::regtype = ANY (proargtypes::oid[] || prorettype) OR oid IN (
              SELECT oprcode FROM pg_operator UNION SELECT amproc FROM pg_amproc UNION SELECT castfunc FROM pg_cast
              UNION SELECT unnest(ARRAY[aggtransfn, aggfinalfn, aggcombinefn, aggmtransfn, aggminvtransfn, aggmfinalfn]) FROM pg_aggregate
              UNION SELECT unnest(ARRAY[typinput, typoutput, typreceive, typsend, typmodin, typmodout]) FROM pg_type)
            """;

    @Test
    void nothingIsMissingThatIsNotListed() throws SQLException {
        try (Target ingot = Target.empty(server.port());
                Target postgres = Target.empty(Programs.postgresPort())) {
            Set<String> missing = lines(postgres, CONTENTS);
            assertThat(missing).contains("relation pg_class", "function lower");
            missing.removeAll(lines(postgres, SUPPORT_FUNCTIONS));
            missing.removeAll(lines(ingot, CONTENTS));
            Set<String> whole = Set.copyOf(missing);
            missing.removeIf(line -> line.startsWith("column ")
                    && whole.contains("relation " + line.substring("column ".length(), line.indexOf('.'))));
            for (String pattern : Programs.resource("catalog-gaps.txt").lines().toList()) {
                if (!pattern.isEmpty() && !pattern.startsWith("#")) {
                    missing.removeIf(line -> line.matches(pattern));
                }
            }
            assertThat(missing).isEmpty();
        }
    }

    private static Set<String> lines(Target target, String query) throws SQLException {
        Set<String> lines = new TreeSet<>();
        try (Connection connection = target.connect()) {
            for (ResultSet rows = connection.createStatement().executeQuery(query); rows.next(); ) {
                lines.add(rows.getString(1));
            }
        }
        return lines;
    }
}
