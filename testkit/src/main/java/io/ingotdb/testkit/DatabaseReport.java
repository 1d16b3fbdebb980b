package io.ingotdb.testkit;

/** Is attached to a test's failure as a suppressed exception, which every build tool and IDE prints with it. */
final class DatabaseReport extends Exception {
    private static final long serialVersionUID = 1L;

    DatabaseReport(String text) {
        super(text, null, false, false);
    }
}
