package io.ingotdb.testkit.plugin;

import io.ingotdb.testkit.IngotDriver;
import java.sql.Connection;
import java.sql.Types;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.internal.database.base.BaseDatabaseType;
import org.flywaydb.core.internal.database.base.Database;
import org.flywaydb.core.internal.jdbc.JdbcConnectionFactory;
import org.flywaydb.core.internal.jdbc.StatementInterceptor;
import org.flywaydb.core.internal.parser.Parser;
import org.flywaydb.core.internal.parser.ParsingContext;

/**
 * Names the driver to Flyway, which then sees from the connection that it has PostgreSQL. It does not extend Flyway's class for
 * PostgreSQL, because a project without that optional class could then not load Flyway's plugins at all.
 */
public final class FlywayUrl extends BaseDatabaseType {
    @Override
    public String getName() {
        return "Ingot";
    }

    @Override
    public int getNullType() {
        return Types.NULL;
    }

    @Override
    public boolean handlesJDBCUrl(String url) {
        return new IngotDriver().acceptsURL(url);
    }

    @Override
    public String getDriverClass(String url, ClassLoader loader) {
        return IngotDriver.class.getName();
    }

    @Override
    public boolean handlesDatabaseProductNameAndVersion(String product, String version, Connection connection) {
        return false;
    }

    @Override
    public Database<?> createDatabase(
            Configuration configuration, JdbcConnectionFactory connections, StatementInterceptor interceptor) {
        throw notADatabase();
    }

    @Override
    public Parser createParser(Configuration configuration, ResourceProvider resources, ParsingContext context) {
        throw notADatabase();
    }

    private static IllegalStateException notADatabase() {
        return new IllegalStateException("Flyway needs flyway-database-postgresql to work with Ingot");
    }
}
