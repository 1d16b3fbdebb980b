package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One action of ALTER TABLE and its like. */
public sealed interface TableChange {
    /** What errors call it. */
    String action();

    /** ADD COLUMN, or ADD ATTRIBUTE, which alone can cascade. */
    record AddColumn(TableElement.Column column, boolean ifNotExists, boolean cascade) implements TableChange {
        @Override
        public String action() {
            return "ADD COLUMN";
        }
    }

    /** DROP COLUMN or DROP ATTRIBUTE. */
    record DropColumn(String column, boolean ifExists, boolean cascade) implements TableChange {
        @Override
        public String action() {
            return "DROP COLUMN";
        }
    }

    /** {@code ALTER COLUMN ... TYPE}, or ALTER ATTRIBUTE, which alone can cascade. */
    record SetType(
            String column,
            TypeName type,
            @Nullable QualifiedName collation,
            @Nullable Expression using,
            boolean cascade,
            int position)
            implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET DATA TYPE";
        }
    }

    /** SET DEFAULT, or DROP DEFAULT without a value. */
    record SetDefault(String column, @Nullable Expression value) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET DEFAULT";
        }
    }

    /** SET NOT NULL, or DROP NOT NULL. */
    record SetNotNull(String column, boolean notNull) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET NOT NULL";
        }
    }

    /** SET EXPRESSION. */
    record SetExpression(String column, Expression expression) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET EXPRESSION";
        }
    }

    /** DROP EXPRESSION. */
    record DropExpression(String column, boolean ifExists) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... DROP EXPRESSION";
        }
    }

    /** ADD GENERATED ... AS IDENTITY. */
    record AddIdentity(String column, ConstraintClause.Identity identity) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... ADD IDENTITY";
        }
    }

    /** The options are those of a sequence, and {@code generated}, which is {@code always} or {@code by default}. */
    record AlterIdentity(String column, List<Option> options) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET";
        }
    }

    /** DROP IDENTITY. */
    record DropIdentity(String column, boolean ifExists) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... DROP IDENTITY";
        }
    }

    /** SET STATISTICS for a column given by name, or else by number. DEFAULT is -1. */
    record SetStatistics(@Nullable String column, int columnNumber, int target) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET STATISTICS";
        }
    }

    /** SET STORAGE. */
    record SetStorage(String column, String storage) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET STORAGE";
        }
    }

    /** SET COMPRESSION. */
    record SetCompression(String column, String method) implements TableChange {
        @Override
        public String action() {
            return "ALTER COLUMN ... SET COMPRESSION";
        }
    }

    /** {@code SET (...)} or {@code RESET (...)}, of a column or else of the relation. */
    record SetOptions(@Nullable String column, List<Option> options, boolean reset) implements TableChange {
        @Override
        public String action() {
            return "SET";
        }
    }

    /** ADD CONSTRAINT. */
    record AddConstraint(ConstraintClause constraint) implements TableChange {
        @Override
        public String action() {
            return "ADD CONSTRAINT";
        }
    }

    /** ALTER CONSTRAINT. What is null stays as it is; the first two are null together. */
    record AlterConstraint(
            String name,
            @Nullable Boolean deferrable,
            @Nullable Boolean initiallyDeferred,
            @Nullable Boolean enforced,
            @Nullable Boolean inherit)
            implements TableChange {
        @Override
        public String action() {
            return "ALTER CONSTRAINT";
        }
    }

    /** VALIDATE CONSTRAINT. */
    record ValidateConstraint(String name) implements TableChange {
        @Override
        public String action() {
            return "VALIDATE CONSTRAINT";
        }
    }

    /** DROP CONSTRAINT. */
    record DropConstraint(String name, boolean ifExists, boolean cascade) implements TableChange {
        @Override
        public String action() {
            return "DROP CONSTRAINT";
        }
    }

    /** When a trigger fires, by {@code session_replication_role}. */
    enum Firing {
        ORIGIN,
        ALWAYS,
        REPLICA,
        DISABLED
    }

    /** ENABLE or DISABLE TRIGGER. Without a name it is ALL, or USER when {@code userOnly}. */
    record SetTriggerFiring(@Nullable String trigger, boolean userOnly, Firing firing) implements TableChange {
        @Override
        public String action() {
            return "ENABLE TRIGGER";
        }
    }

    /** ENABLE or DISABLE ROW LEVEL SECURITY. */
    record SetRowSecurity(boolean enabled) implements TableChange {
        @Override
        public String action() {
            return "ENABLE ROW SECURITY";
        }
    }

    /** {@code [NO] FORCE ROW LEVEL SECURITY} */
    record ForceRowSecurity(boolean forced) implements TableChange {
        @Override
        public String action() {
            return "FORCE ROW SECURITY";
        }
    }

    /** CLUSTER ON, or SET WITHOUT CLUSTER without an index. */
    record ClusterOn(@Nullable String index) implements TableChange {
        @Override
        public String action() {
            return "CLUSTER ON";
        }
    }

    /** SET WITHOUT OIDS, which changes nothing. */
    record WithoutOids() implements TableChange {
        @Override
        public String action() {
            return "SET WITHOUT OIDS";
        }
    }

    /** SET LOGGED or SET UNLOGGED. */
    record SetLogged(boolean logged) implements TableChange {
        @Override
        public String action() {
            return "SET LOGGED";
        }
    }

    /** SET ACCESS METHOD. DEFAULT is null. */
    record SetAccessMethod(@Nullable String method) implements TableChange {
        @Override
        public String action() {
            return "SET ACCESS METHOD";
        }
    }

    /** SET TABLESPACE. */
    record SetTablespace(String tablespace) implements TableChange {
        @Override
        public String action() {
            return "SET TABLESPACE";
        }
    }

    /** {@code [NO] INHERIT parent} */
    record Inherit(QualifiedName parent, boolean inherit) implements TableChange {
        @Override
        public String action() {
            return "INHERIT";
        }
    }

    /** {@code OF type}, or NOT OF without one. */
    record OfType(@Nullable QualifiedName type) implements TableChange {
        @Override
        public String action() {
            return "OF";
        }
    }

    /** OWNER TO. */
    record SetOwner(RoleName owner) implements TableChange {
        @Override
        public String action() {
            return "OWNER TO";
        }
    }

    /** What identifies a row to a replica. */
    enum ReplicaIdentity {
        DEFAULT,
        FULL,
        NOTHING,
        INDEX
    }

    /** REPLICA IDENTITY. */
    record SetReplicaIdentity(
            ReplicaIdentity identity, @Nullable String index) implements TableChange {
        @Override
        public String action() {
            return "REPLICA IDENTITY";
        }
    }

    /** ATTACH PARTITION. An index has no bound. */
    record AttachPartition(
            QualifiedName partition, @Nullable PartitionBound bound) implements TableChange {
        @Override
        public String action() {
            return "ATTACH PARTITION";
        }
    }

    /** DETACH PARTITION. */
    record DetachPartition(QualifiedName partition, boolean concurrently, boolean finalizing) implements TableChange {
        @Override
        public String action() {
            return "DETACH PARTITION";
        }
    }

    /** ENABLE or DISABLE RULE. */
    record SetRuleFiring(String rule, Firing firing) implements TableChange {
        @Override
        public String action() {
            return "ENABLE RULE";
        }
    }

    /** {@code OPTIONS (...)}, of a column or else of the foreign table. */
    record ForeignOptions(@Nullable String column, List<OptionChange> changes) implements TableChange {
        @Override
        public String action() {
            return "OPTIONS";
        }
    }
}
