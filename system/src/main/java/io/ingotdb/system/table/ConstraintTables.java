package io.ingotdb.system.table;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.BuiltinCollations;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.system.CatalogNumbers;
import io.ingotdb.system.StoredTree;
import io.ingotdb.types.collection.Lists;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code pg_index}, {@code pg_constraint} and {@code pg_trigger}. */
record ConstraintTables(Scan scan) {

    Listing<Index> indexes() {
        return new Listing<Index>(() -> scan.catalog().all(Index.class))
                .notNull("indexrelid", "oid", Index::oid)
                .notNull("indrelid", "oid", Index::table)
                .notNull(
                        "indnatts",
                        "int2",
                        index -> index.parts().size() + index.included().size())
                .notNull("indnkeyatts", "int2", index -> index.parts().size())
                .notNull("indisunique", "bool", index -> scan.catalog().isKey(index))
                .notNull(
                        "indnullsnotdistinct",
                        "bool",
                        index -> index.uniqueness().hasNullsNotDistinct())
                .notNull("indisprimary", "bool", index -> owner(index).anyMatch(Constraint::isPrimaryKey))
                .notNull(
                        "indisexclusion",
                        "bool",
                        index -> owner(index).anyMatch(constraint -> constraint.rule() instanceof Constraint.Exclusion))
                .notNull(
                        "indimmediate",
                        "bool",
                        index -> owner(index)
                                .allMatch(constraint -> constraint.timing() == Constraint.Timing.NOT_DEFERRABLE))
                .notNull(
                        "indisclustered",
                        "bool",
                        index -> scan.catalog().remark(index.oid(), Address.WHOLE, Remark.Topic.CLUSTERED) != null)
                .notNull("indisvalid", "bool", index -> isUsable(index, Remark.Topic.NOT_VALID) && isComplete(index))
                .setter((changes, index, value) -> changes.setUsable(index, Remark.Topic.NOT_VALID, (Boolean) value))
                .constant("indcheckxmin", "bool", false)
                .notNull("indisready", "bool", index -> isUsable(index, Remark.Topic.NOT_READY))
                .setter((changes, index, value) -> changes.setUsable(index, Remark.Topic.NOT_READY, (Boolean) value))
                .constant("indislive", "bool", true)
                .notNull(
                        "indisreplident",
                        "bool",
                        index -> scan.catalog().remark(index.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY)
                                != null)
                .notNull(
                        "indkey",
                        "int2vector",
                        index -> Lists.concat(keyNumbers(index), Listing.numbers(index.included())))
                .notNull(
                        "indcollation",
                        "oidvector",
                        index -> Lists.map(
                                index.parts(),
                                part -> part.expression().type().isCollatable()
                                        ? BuiltinCollations.shownOid(part.collation())
                                        : 0))
                .notNull(
                        "indclass",
                        "oidvector",
                        index -> Lists.map(
                                index.parts(), part -> IndexMethodTables.classOf(scan.catalog(), index, part)))
                .notNull(
                        "indoption",
                        "int2vector",
                        index -> Lists.map(
                                index.parts(), part -> (part.descending() ? 1 : 0) + (part.nullsFirst() ? 2 : 0)))
                .nullable(
                        "indexprs",
                        "pg_node_tree",
                        index -> keyNumbers(index).contains(0)
                                ? StoredTree.text(StoredTree.Kind.INDEX_KEYS, index)
                                : null)
                .nullable(
                        "indpred",
                        "pg_node_tree",
                        index -> index.predicate() == null
                                ? null
                                : StoredTree.text(StoredTree.Kind.INDEX_PREDICATE, index));
    }

    Listing<Constraint> constraints() {
        return new Listing<Constraint>(() -> scan.catalog().all(Constraint.class))
                .notNull("oid", "oid", Constraint::oid)
                .notNull("conname", "name", Constraint::name)
                .notNull("connamespace", "oid", each -> subject(each).header().parent())
                .notNull("contype", "char", ConstraintTables::type)
                .notNull("condeferrable", "bool", each -> each.timing() != Constraint.Timing.NOT_DEFERRABLE)
                .notNull("condeferred", "bool", each -> each.timing() == Constraint.Timing.INITIALLY_DEFERRED)
                .notNull("conenforced", "bool", Constraint::enforced)
                .notNull("convalidated", "bool", Constraint::validated)
                .setter((changes, each, value) -> changes.setValidated(each, (Boolean) value))
                .notNull("conrelid", "oid", each -> subject(each) instanceof Relation table ? table.oid() : 0)
                .notNull("contypid", "oid", each -> subject(each) instanceof DomainDefinition domain ? domain.oid() : 0)
                .notNull(
                        "conindid",
                        "oid",
                        each -> each.rule() instanceof Constraint.ForeignKey key
                                ? key.referencedIndex()
                                : each.ownIndex())
                .notNull("conparentid", "oid", Constraint::parent)
                .notNull("confrelid", "oid", each -> ofForeignKey(each, Constraint.ForeignKey::referencedTable, 0))
                .notNull("confupdtype", "char", each -> ofForeignKey(each, key -> letter(key.onUpdate()), ' '))
                .notNull("confdeltype", "char", each -> ofForeignKey(each, key -> letter(key.onDelete()), ' '))
                .notNull("confmatchtype", "char", each -> ofForeignKey(each, key -> key.matchFull() ? 'f' : 's', ' '))
                .notNull("conislocal", "bool", Constraint::local)
                .notNull("coninhcount", "int2", Constraint::inherited)
                .notNull("connoinherit", "bool", ConstraintTables::isLocalOnly)
                .notNull(
                        "conperiod",
                        "bool",
                        each -> ofForeignKey(each, scan.catalog()::hasPeriod, each.isTemporalKey()))
                .nullable(
                        "conkey",
                        "int2[]",
                        each -> subject(each) instanceof Relation
                                ? Listing.unlessEmpty(columnNumbers(each.rule()))
                                : null)
                .nullable(
                        "confkey",
                        "int2[]",
                        each -> ofForeignKey(each, key -> Listing.numbers(key.referencedColumns()), null))
                .absent("conpfeqop", "oid[]")
                .absent("conppeqop", "oid[]")
                .absent("conffeqop", "oid[]")
                .nullable(
                        "confdelsetcols",
                        "int2[]",
                        each -> ofForeignKey(
                                each, key -> Listing.unlessEmpty(Listing.numbers(key.clearedColumns())), null))
                .absent("conexclop", "oid[]")
                .nullable(
                        "conbin",
                        "pg_node_tree",
                        each -> each.rule() instanceof Constraint.Check
                                ? StoredTree.text(StoredTree.Kind.CHECK, each)
                                : null);
    }

    Listing<Trigger> triggers() {
        return new Listing<Trigger>(() -> scan.catalog().all(Trigger.class))
                .notNull("oid", "oid", Trigger::oid)
                .notNull("tgrelid", "oid", each -> each.header().parent())
                .notNull("tgparentid", "oid", Trigger::parent)
                .notNull("tgname", "name", Trigger::name)
                .notNull("tgfoid", "oid", Trigger::function)
                .notNull("tgtype", "int2", ConstraintTables::triggerType)
                .notNull("tgenabled", "char", each -> each.firing().name().charAt(0))
                .constant("tgisinternal", "bool", false)
                .constant("tgconstrrelid", "oid", 0)
                .constant("tgconstrindid", "oid", 0)
                .notNull("tgconstraint", "oid", each -> each.deferral() == null ? 0 : each.oid())
                .notNull(
                        "tgdeferrable",
                        "bool",
                        each -> each.deferral() != null && each.deferral() != Constraint.Timing.NOT_DEFERRABLE)
                .notNull("tginitdeferred", "bool", each -> each.deferral() == Constraint.Timing.INITIALLY_DEFERRED)
                .notNull("tgnargs", "int2", each -> each.arguments().size())
                .notNull("tgattr", "int2vector", each -> Listing.numbers(each.updatedColumns()))
                .notNull(
                        "tgargs",
                        "bytea",
                        each -> each.arguments().stream()
                                .map(argument -> argument + '\0')
                                .collect(Collectors.joining())
                                .getBytes(StandardCharsets.UTF_8))
                .nullable(
                        "tgqual",
                        "pg_node_tree",
                        each -> each.condition() == null
                                ? null
                                : StoredTree.text(StoredTree.Kind.TRIGGER_CONDITION, each))
                .nullable("tgoldtable", "name", Trigger::oldTable)
                .nullable("tgnewtable", "name", Trigger::newTable);
    }

    private boolean isUsable(Index index, Remark.Topic denial) {
        return !index.invalid() && scan.catalog().remark(index.oid(), Address.WHOLE, denial) == null;
    }

    /** Whether every partition has its part of an index. */
    private boolean isComplete(Index index) {
        List<Index> parts = scan.catalog().find(Key.of(Key.Space.DEPENDENCY, index.oid()), Index.class);
        return !scan.catalog().relation(index.table()).isPartitioned()
                || (parts.size() == scan.catalog().children(index.table()).size()
                        && parts.stream().allMatch(this::isComplete));
    }

    private Stream<Constraint> owner(Index index) {
        return Stream.ofNullable(scan.catalog().constraintOf(index));
    }

    private CatalogObject subject(Constraint constraint) {
        return scan.catalog().get(constraint.header().parent(), CatalogObject.class);
    }

    private static List<Integer> keyNumbers(Index index) {
        return Lists.map(index.parts(), part -> CatalogNumbers.columnNumber(part.expression()));
    }

    private List<Integer> columnNumbers(Constraint.Rule rule) {
        if (rule instanceof Constraint.Check check) {
            Set<Integer> used = new LinkedHashSet<>();
            Trees.visiting(node -> used.add(node instanceof Var column ? column.id() : Var.STORED_WHOLE_ROW))
                    .apply(check.condition());
            return used.stream()
                    .filter(id -> id < Var.STORED_TABLE_OID)
                    .map(id -> id + 1)
                    .toList();
        } else if (rule instanceof Constraint.Exclusion exclusion) {
            return keyNumbers(scan.catalog().get(exclusion.index(), Index.class));
        } else if (rule instanceof Constraint.NotNull required) {
            return List.of(required.column() + 1);
        } else if (rule instanceof Constraint.Unique unique) {
            return Listing.numbers(unique.columns());
        }
        return Listing.numbers(((Constraint.ForeignKey) rule).columns());
    }

    private static char type(Constraint constraint) {
        Constraint.Rule rule = constraint.rule();
        if (constraint.isKey()) {
            return constraint.isPrimaryKey() ? 'p' : 'u';
        } else if (rule instanceof Constraint.Check) {
            return 'c';
        } else if (rule instanceof Constraint.NotNull) {
            return 'n';
        }
        return rule instanceof Constraint.Exclusion ? 'x' : 'f';
    }

    private static @Nullable Object ofForeignKey(
            Constraint constraint,
            Function<Constraint.ForeignKey, @Nullable Object> getter,
            @Nullable Object otherwise) {
        return constraint.rule() instanceof Constraint.ForeignKey key ? getter.apply(key) : otherwise;
    }

    private static char letter(Constraint.Action action) {
        return switch (action) {
            case NO_ACTION -> 'a';
            case RESTRICT -> 'r';
            case CASCADE -> 'c';
            case SET_NULL -> 'n';
            case SET_DEFAULT -> 'd';
        };
    }

    private static int triggerType(Trigger trigger) {
        int timing = switch (trigger.timing()) {
            case AFTER -> 0;
            case BEFORE -> 2;
            case INSTEAD_OF -> 64;
        };
        return (trigger.forEachRow() ? 1 : 0)
                + timing
                + trigger.events().stream()
                        .mapToInt(event -> switch (event) {
                            case INSERT -> 4;
                            case DELETE -> 8;
                            case UPDATE -> 16;
                            case TRUNCATE -> 32;
                        })
                        .sum();
    }

    private static boolean isLocalOnly(Constraint constraint) {
        if (constraint.rule() instanceof Constraint.Check check) {
            return check.noInherit();
        } else if (constraint.rule() instanceof Constraint.NotNull rule) {
            return rule.noInherit();
        }
        return constraint.parent() == 0;
    }
}
