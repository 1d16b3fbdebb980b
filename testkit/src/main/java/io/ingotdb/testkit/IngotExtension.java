package io.ingotdb.testkit;

import io.ingotdb.Ingot;
import io.ingotdb.IngotDatabase;
import java.lang.reflect.Constructor;
import java.sql.Connection;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Keeps a migrated server for each distinct {@link IngotTest} until the run ends, and a fork for each test. */
final class IngotExtension implements ParameterResolver, TestExecutionExceptionHandler {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(IngotExtension.class);
    private static final Set<Class<?>> SUPPORTED = Set.of(DataSource.class, Connection.class, IngotDatabase.class);
    private static final String TEMPLATE = "postgres";
    private static final String KEEP_SECONDS = "ingot.keepSeconds";

    /** JUnit before 5.13 closes only what has its own interface. */
    @SuppressWarnings({"deprecation", "try"})
    private record Owned(AutoCloseable resource) implements AutoCloseable, ExtensionContext.Store.CloseableResource {
        @Override
        public void close() throws Exception {
            resource.close();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return SUPPORTED.contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "Each test has its own database, so ask for it in a test, a @BeforeEach or an @AfterEach method. "
                            + "Shared data belongs in the init or migrations of @IngotTest.");
        }
        IngotTest options = optionsOf(context);
        Ingot server = (Ingot) own(context.getRoot(), options, () -> start(options));
        TestDatabase database =
                (TestDatabase) own(context, TestDatabase.class, () -> new TestDatabase(server, TEMPLATE));
        DataSource source = dataSource(database.fork().jdbcUrl(), options);
        Class<?> type = parameter.getParameter().getType();
        if (type == Connection.class) {
            return own(context, Connection.class, source::getConnection);
        }
        return type == DataSource.class ? source : database.fork();
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        Owned owned = context.getStore(NAMESPACE).get(TestDatabase.class, Owned.class);
        if (owned != null && !(failure instanceof TestAbortedException)) {
            TestDatabase database = (TestDatabase) owned.resource();
            failure.addSuppressed(new DatabaseReport(database.report()));
            long seconds = context.getConfigurationParameter(KEEP_SECONDS, Long::parseLong)
                    .orElse(0L);
            if (seconds > 0) {
                database.keep(Duration.ofSeconds(seconds));
            }
        }
        throw failure;
    }

    /** The innermost annotation: of the method, its class, or a class around that. */
    private static IngotTest optionsOf(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), IngotTest.class)
                .orElseGet(() -> optionsOf(context.getParent().orElseThrow()));
    }

    /** Opens a resource on first use. JUnit closes it when the context ends. */
    private static AutoCloseable own(ExtensionContext context, Object key, Callable<AutoCloseable> opener) {
        Function<Object, Owned> open = ignored -> {
            try {
                return new Owned(opener.call());
            } catch (Exception e) {
                throw new ParameterResolutionException("Could not prepare the test's database: " + e.getMessage(), e);
            }
        };
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(key, open, Owned.class)
                .resource();
    }

    private static Ingot start(IngotTest options) throws Exception {
        Ingot.Builder builder = Ingot.builder()
                .database(TEMPLATE)
                .castProfile(options.castProfile())
                .init(options.init());
        settingsOf(options).forEach(builder::setting);
        Ingot server = builder.start();
        try {
            for (Class<? extends Migration> type : options.migrations()) {
                Constructor<? extends Migration> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                constructor.newInstance().migrate(dataSource(server.jdbcUrl(), options));
            }
            return server;
        } catch (Exception | Error e) {
            server.close();
            throw e;
        }
    }

    private static Map<String, String> settingsOf(IngotTest options) {
        Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String setting : options.settings()) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("the setting \"" + setting + "\" is not of the form name=value");
            }
            settings.put(
                    setting.substring(0, equals).strip(),
                    setting.substring(equals + 1).strip());
        }
        return settings;
    }

    private static DataSource dataSource(String url, IngotTest options) {
        return new TestDataSource(url, settingsOf(options).get("TimeZone"));
    }
}
