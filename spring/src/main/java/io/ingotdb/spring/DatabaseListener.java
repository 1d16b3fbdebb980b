package io.ingotdb.spring;

import java.sql.SQLException;
import java.util.Collection;
import javax.sql.DataSource;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.test.context.support.AbstractTestExecutionListener;

/** Gives each test its turn at the context's database. Spring finds it through {@code spring.factories}. */
final class DatabaseListener extends AbstractTestExecutionListener {
    /** Inside the listener that closes a dirty context, and around those for transactions and {@code @Sql}. */
    private static final int ORDER = 3500;

    private static final String ENTERED = DatabaseListener.class.getName() + ".entered";

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void beforeTestMethod(TestContext test) throws InterruptedException, SQLException {
        boolean restores = AnnotatedElementUtils.hasAnnotation(test.getTestMethod(), RestoreDatabase.class)
                || TestContextAnnotationUtils.hasAnnotation(test.getTestClass(), RestoreDatabase.class);
        ApplicationContext context = test.getApplicationContext();
        if (context.containsBean(SharedDatabase.BEAN)) {
            SharedDatabase database = context.getBean(SharedDatabase.BEAN, SharedDatabase.class);
            if (restores) {
                requireInUse(database, context);
            }
            database.enter(restores);
            test.setAttribute(ENTERED, database);
        } else if (restores) {
            throw new IllegalStateException(
                    "@RestoreDatabase needs the database that ingot-spring starts, but the test has its own spring.datasource.url or ingot.enabled=false");
        }
    }

    @Override
    public void afterTestMethod(TestContext test) throws SQLException {
        if (test.removeAttribute(ENTERED) instanceof SharedDatabase database) {
            database.leave();
        }
    }

    /** A data source that does not come from Boot's properties would be left as the test has changed it. */
    private static void requireInUse(SharedDatabase database, ApplicationContext context) throws SQLException {
        Collection<DataSource> sources =
                context.getBeansOfType(DataSource.class).values();
        for (DataSource source : sources) {
            if (database.isBehind(source)) {
                return;
            }
        }
        if (!sources.isEmpty()) {
            throw new IllegalStateException(
                    "@RestoreDatabase needs a DataSource that follows spring.datasource.url, but the context has none");
        }
    }
}
