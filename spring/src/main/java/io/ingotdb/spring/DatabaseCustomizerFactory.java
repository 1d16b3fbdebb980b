package io.ingotdb.spring;

import io.ingotdb.testkit.IngotTest;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Adds a {@link DatabaseInstaller} to each test's context. Spring finds it through {@code spring.factories}. */
final class DatabaseCustomizerFactory implements ContextCustomizerFactory {
    /** All are equal, so that they do not keep tests from sharing a context. */
    private record Customizer() implements ContextCustomizer {
        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            context.addBeanFactoryPostProcessor(new DatabaseInstaller(context.getEnvironment()));
        }
    }

    @Override
    public ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        if (TestContextAnnotationUtils.hasAnnotation(testClass, IngotTest.class)) {
            throw new IllegalStateException(
                    testClass.getName()
                            + " has @IngotTest, whose database the application context would not use: replace it with @RestoreDatabase");
        }
        return new Customizer();
    }
}
