package io.ingotdb;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement in a {@link StatementLog}.
 *
 * @param parameters the values of {@code $1}, {@code $2} and so on, as text
 * @param rows how many it has returned or changed
 * @param time how long the server has worked on it
 * @param sqlState the code of its error, or null if it has not failed
 */
public record RecordedStatement(
        String sql,
        List<@Nullable String> parameters,
        long rows,
        Duration time,
        @Nullable String sqlState) {}
