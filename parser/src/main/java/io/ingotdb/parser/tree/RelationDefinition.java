package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about tables, indexes, views and sequences. */
public sealed interface RelationDefinition extends Definition {
    /** What a commit does to a temporary table. */
    enum OnCommit {
        DEFAULT,
        PRESERVE_ROWS,
        DELETE_ROWS,
        DROP
    }

    /** {@code USING method WITH (options) ON COMMIT ... TABLESPACE name} */
    record Storage(
            @Nullable String accessMethod,
            List<Option> options,
            OnCommit onCommit,
            @Nullable String tablespace) {}

    /** CREATE TABLE. A partition has a bound, and its parent is the one table that it inherits. */
    record CreateTable(
            QualifiedName name,
            Persistence persistence,
            boolean ifNotExists,
            List<TableElement> elements,
            List<QualifiedName> inherits,
            @Nullable QualifiedName ofType,
            @Nullable PartitionBound bound,
            @Nullable PartitionKey partitionBy,
            Storage storage)
            implements RelationDefinition {}

    /** How rows are assigned to partitions. */
    enum PartitionStrategy {
        RANGE,
        LIST,
        HASH
    }

    /** PARTITION BY. */
    record PartitionKey(PartitionStrategy strategy, List<IndexElement> keys, int position) {}

    /** CREATE TABLE AS, or CREATE MATERIALIZED VIEW. The source is a query or an EXECUTE. */
    record CreateTableAs(
            QualifiedName name,
            Persistence persistence,
            boolean materializedView,
            boolean ifNotExists,
            List<String> columns,
            Storage storage,
            Statement source,
            boolean withData)
            implements RelationDefinition {}

    /** REFRESH MATERIALIZED VIEW. */
    record RefreshMaterializedView(QualifiedName name, boolean concurrently, boolean withData)
            implements RelationDefinition {}

    /**
     * CREATE VIEW. WITH CHECK OPTION is the option {@code check_option}, and a recursive view's query is wrapped in its
     * WITH RECURSIVE.
     */
    record CreateView(
            QualifiedName name,
            Persistence persistence,
            boolean orReplace,
            List<String> columns,
            List<Option> options,
            Query query)
            implements RelationDefinition {}

    /** CREATE INDEX. The method is {@code btree} where none was given. */
    record CreateIndex(
            @Nullable String name,
            TableReference table,
            boolean unique,
            boolean concurrently,
            boolean ifNotExists,
            String method,
            List<IndexElement> keys,
            List<IndexElement> include,
            boolean nullsNotDistinct,
            List<Option> options,
            @Nullable String tablespace,
            @Nullable Expression where)
            implements RelationDefinition {}

    /**
     * CREATE SEQUENCE, with the options {@code as} (a type), {@code cache}, {@code cycle}, {@code increment}, {@code
     * maxvalue} and {@code minvalue} (no value for NO), {@code owned_by} and {@code sequence_name} (names), {@code
     * start}, {@code restart}, {@code logged} and {@code unlogged}.
     */
    record CreateSequence(QualifiedName name, Persistence persistence, boolean ifNotExists, List<Option> options)
            implements RelationDefinition {}

    /** ALTER SEQUENCE, with the options of {@link CreateSequence}. */
    record AlterSequence(QualifiedName name, boolean ifExists, List<Option> options) implements RelationDefinition {}

    /** ALTER of a table, index, view, materialized view or sequence, or of the attributes of a composite type. */
    record AlterTable(ObjectKind kind, TableReference table, boolean ifExists, List<TableChange> changes)
            implements RelationDefinition {}

    /** TRUNCATE. */
    record Truncate(List<TableReference> tables, boolean restartIdentity, boolean cascade)
            implements RelationDefinition {}

    /** What REINDEX rebuilds. */
    enum ReindexTarget {
        INDEX,
        TABLE,
        SCHEMA,
        DATABASE,
        SYSTEM
    }

    /** REINDEX. CONCURRENTLY becomes an option. */
    record Reindex(ReindexTarget target, @Nullable QualifiedName name, List<Option> options)
            implements RelationDefinition {}

    /** CLUSTER. */
    record Cluster(@Nullable QualifiedName table, @Nullable String index, List<Option> options)
            implements RelationDefinition {}

    /** CREATE STATISTICS. */
    record CreateStatistics(
            @Nullable QualifiedName name,
            boolean ifNotExists,
            List<String> kinds,
            List<Expression> expressions,
            List<FromItem> from)
            implements RelationDefinition {}

    /** ALTER STATISTICS ... SET STATISTICS. DEFAULT is -1. */
    record AlterStatistics(QualifiedName name, boolean ifExists, int target) implements RelationDefinition {}

    /** The statements that a rule can be for. */
    enum RuleEvent {
        SELECT,
        INSERT,
        UPDATE,
        DELETE
    }

    /** CREATE RULE. DO NOTHING has no actions. */
    record CreateRule(
            String name,
            boolean orReplace,
            RuleEvent event,
            QualifiedName table,
            @Nullable Expression where,
            boolean instead,
            List<Statement> actions)
            implements RelationDefinition {}
}
