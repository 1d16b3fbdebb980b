package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One SQL statement. */
public sealed interface Statement
        permits Query,
                Statement.Insert,
                Statement.Update,
                Statement.Delete,
                Statement.Merge,
                Statement.Explain,
                Statement.Copy,
                Statement.Call,
                Statement.Do,
                Statement.Unsupported,
                Definition,
                SessionCommand {
    /** INSERT. {@code DEFAULT VALUES} has no source. */
    record Insert(
            @Nullable With with,
            FromItem.Table table,
            List<Assignment.Target> columns,
            Overriding overriding,
            @Nullable Query source,
            @Nullable OnConflict onConflict,
            @Nullable Returning returning)
            implements Statement {}

    /** {@code OVERRIDING ... VALUE} */
    enum Overriding {
        NONE,
        SYSTEM_VALUE,
        USER_VALUE
    }

    /** ON CONFLICT. DO NOTHING has no assignments. */
    record OnConflict(
            @Nullable ConflictTarget target,
            List<Assignment> assignments,
            @Nullable Expression where,
            int position) {}

    /** Either index keys with an optional predicate, or the name of a constraint. */
    record ConflictTarget(
            List<IndexElement> keys,
            @Nullable Expression where,
            @Nullable String constraint,
            int position) {}

    /** UPDATE. */
    record Update(
            @Nullable With with,
            FromItem.Table table,
            List<Assignment> assignments,
            List<FromItem> from,
            @Nullable Expression where,
            @Nullable Returning returning)
            implements Statement {}

    /** DELETE. */
    record Delete(
            @Nullable With with,
            FromItem.Table table,
            List<FromItem> using,
            @Nullable Expression where,
            @Nullable Returning returning)
            implements Statement {}

    /** MERGE. */
    record Merge(
            @Nullable With with,
            FromItem.Table table,
            FromItem source,
            Expression on,
            List<MergeClause> clauses,
            @Nullable Returning returning)
            implements Statement {}

    /** EXPLAIN. The bare words ANALYZE and VERBOSE become options. */
    record Explain(List<Option> options, Statement statement) implements Statement {}

    /**
     * COPY of either a table or a query. The old option syntax is translated to the new.
     *
     * @param file the file or program; null for STDIN and STDOUT
     */
    record Copy(
            @Nullable QualifiedName table,
            List<String> columns,
            @Nullable Statement query,
            boolean from,
            @Nullable String file,
            boolean program,
            List<Option> options,
            @Nullable Expression where)
            implements Statement {}

    /** CALL. */
    record Call(Expression.FunctionCall call) implements Statement {}

    /** DO. The language is {@code plpgsql} where none was given. */
    record Do(String body, String language) implements Statement {}

    /** A statement that PostgreSQL has and Ingot does not, named by its leading words, such as {@code CREATE RULE}. */
    record Unsupported(String feature) implements Statement {}
}
