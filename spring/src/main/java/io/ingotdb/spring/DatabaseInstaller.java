package io.ingotdb.spring;

import io.ingotdb.Ingot;
import io.ingotdb.testkit.IngotDriver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.test.context.support.TestPropertySourceUtils;

/**
 * Starts a context's server, and points Boot's properties at it. It runs after all customizers have added their properties, and
 * before the auto-configurations read them.
 */
final class DatabaseInstaller implements BeanDefinitionRegistryPostProcessor {
    private static final String URL = "spring.datasource.url";
    private static final String R2DBC_URL = "spring.r2dbc.url";
    private static final String DRIVER = "spring.datasource.driver-class-name";
    private static final String NAME = "postgres";

    /** Where a test names a database of its own, as opposed to the application's configuration. */
    private static final List<String> TEST_SOURCES =
            List.of(TestPropertySourceUtils.INLINED_PROPERTIES_PROPERTY_SOURCE_NAME, "Dynamic Test Properties");

    private final ConfigurableEnvironment environment;

    DatabaseInstaller(ConfigurableEnvironment environment) {
        this.environment = environment;
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (!environment.getProperty("ingot.enabled", Boolean.class, true)) {
            return;
        }
        Map<String, Object> properties = new HashMap<>();
        if (namesIngotUrl()) {
            properties.put(DRIVER, IngotDriver.class.getName());
        } else if (testNamesDatabase()) {
            return;
        } else {
            pointAt(start((DefaultSingletonBeanRegistry) registry), properties);
        }
        properties.put("spring.test.database.replace", "NONE");
        environment.getPropertySources().addFirst(new MapPropertySource("ingot", properties));
    }

    private boolean testNamesDatabase() {
        for (String name : TEST_SOURCES) {
            PropertySource<?> source = environment.getPropertySources().get(name);
            if (source != null && (source.containsProperty(URL) || source.containsProperty(R2DBC_URL))) {
                return true;
            }
        }
        return false;
    }

    /** The value is read as it is written: an application's URL often has placeholders that only production fills. */
    private boolean namesIngotUrl() {
        for (PropertySource<?> source : environment.getPropertySources()) {
            Object url = source.getProperty(URL);
            if (url != null) {
                return url.toString().startsWith("jdbc:ingot:");
            }
        }
        return false;
    }

    private Ingot start(DefaultSingletonBeanRegistry beans) {
        Ingot server = Ingot.builder()
                .user(NAME)
                .database(NAME)
                .castProfile(environment.getProperty("ingot.cast-profile", "postgres"))
                .init(environment.getProperty("ingot.init", String[].class, new String[0]))
                .start();
        // Beans are destroyed in reverse order, so the server outlasts the pool.
        beans.registerDisposableBean("ingotServer", server::close);
        beans.registerSingleton("ingotDatabase", server.database(NAME));
        beans.registerSingleton(SharedDatabase.BEAN, new SharedDatabase(server.database(NAME)));
        return server;
    }

    private void pointAt(Ingot server, Map<String, Object> properties) {
        properties.put(URL, server.jdbcUrl());
        properties.put(DRIVER, "org.postgresql.Driver");
        properties.put("spring.datasource.username", NAME);
        properties.put("spring.datasource.password", "");
        properties.put(R2DBC_URL, server.jdbcUrl().replaceFirst("^jdbc:([^?]*).*", "r2dbc:$1"));
        properties.put("spring.r2dbc.username", NAME);
        properties.put("spring.r2dbc.password", "");
        // A migration tool that has a connection of its own must not reach the application's real database.
        for (String tool : List.of("spring.flyway.", "spring.liquibase.")) {
            if (environment.getPropertySources().stream().anyMatch(source -> source.containsProperty(tool + "url"))) {
                properties.put(tool + "url", server.jdbcUrl());
                properties.put(tool + "user", NAME);
                properties.put(tool + "password", "");
            }
        }
    }
}
