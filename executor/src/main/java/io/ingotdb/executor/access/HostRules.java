package io.ingotdb.executor.access;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contents of a {@code pg_hba.conf}. The first rule that covers a client decides. */
public record HostRules(Path file, List<Line> lines) {
    /**
     * A rule, or else why the line is none.
     *
     * @param ruleNumber counts the rules up to this line
     */
    public record Line(
            int number,
            int ruleNumber,
            @Nullable HostRule rule,
            @Nullable SqlException error) {}

    /** Keeps the errors of single lines, so that they can be listed. */
    public static HostRules read(Path file) {
        List<Line> lines = new ArrayList<>();
        List<String> texts = textsIn(file);
        int rules = 0;
        int next = 0;
        while (next < texts.size()) {
            int number = next + 1;
            String text = texts.get(next++);
            while (text.endsWith("\\") && next < texts.size()) {
                text = text.substring(0, text.length() - 1) + texts.get(next++);
            }
            try {
                HostRule rule = RuleReader.read(text);
                if (rule != null) {
                    lines.add(new Line(number, ++rules, rule, null));
                }
            } catch (SqlException e) {
                lines.add(new Line(number, rules, null, e));
            }
        }
        return new HostRules(file, List.copyOf(lines));
    }

    /** Fails if any line has an error. To leave out one that rejects would let in whom it should not. */
    public HostRules checked() {
        if (lines.isEmpty()) {
            throw invalid("configuration file \"%s\" contains no entries", file);
        }
        for (Line line : lines) {
            if (line.error != null) {
                throw new SqlException(
                        line.error.code(), line.error.message() + " in file \"" + file + "\" line " + line.number);
            }
        }
        return this;
    }

    /** Fails with 28000 if the client may not connect at all. */
    public Demand demandOn(Applicant applicant, Catalog shared) {
        for (Line line : lines) {
            if (line.rule != null && line.rule.covers(applicant, shared)) {
                if (line.rule.demand().method() == Demand.Method.REJECT) {
                    throw refusal("pg_hba.conf rejects connection for %s", applicant);
                }
                return line.rule.demand();
            }
        }
        throw refusal("no pg_hba.conf entry for %s", applicant);
    }

    static SqlException invalid(String format, Object... arguments) {
        return new SqlException(SqlState.CONFIG_FILE_ERROR, format, arguments);
    }

    private static SqlException refusal(String format, Applicant applicant) {
        return new SqlException(SqlState.INVALID_AUTHORIZATION_SPECIFICATION, format, applicant.describe());
    }

    private static List<String> textsIn(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException ? "No such file or directory" : e.toString();
            throw invalid("could not open file \"%s\": %s", file, reason);
        }
    }
}
