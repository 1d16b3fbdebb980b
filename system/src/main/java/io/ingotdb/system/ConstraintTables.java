package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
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
import io.ingotdb.catalog.type.DomainDefinition;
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
final class ConstraintTables {
    private final Catalog catalog;

    ConstraintTables(Catalog catalog) {
        this.catalog = catalog;
    }

    Listing<Index> indexes() {
        OperatorClassTable classes = new OperatorClassTable(catalog);
        return new Listing<>(catalog.all(Index.class))
                .column("indexrelid", Index::oid)
                .column("indrelid", Index::table)
                .column(
                        "indnatts",
                        index -> index.parts().size() + index.included().size())
                .column("indnkeyatts", index -> index.parts().size())
                .column("indisunique", catalog::isKey)
                .column("indnullsnotdistinct", index -> index.uniqueness() == Index.Uniqueness.NULLS_NOT_DISTINCT)
                .column("indisprimary", index -> owner(index).anyMatch(Constraint::isPrimaryKey))
                .column(
                        "indisexclusion",
                        index -> owner(index).anyMatch(constraint -> constraint.rule() instanceof Constraint.Exclusion))
                .column(
                        "indimmediate",
                        index -> owner(index)
                                .allMatch(constraint -> constraint.timing() == Constraint.Timing.NOT_DEFERRABLE))
                .column("indisvalid", this::isComplete)
                .constant(true, "indisready", "indislive")
                .constant(false, "indcheckxmin")
                .column(
                        "indisclustered",
                        index -> catalog.remark(index.oid(), Address.WHOLE, Remark.Topic.CLUSTERED) != null)
                .column(
                        "indisreplident",
                        index -> catalog.remark(index.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY) != null)
                .column("indkey", index -> Lists.concat(keyNumbers(index), Listing.numbers(index.included())))
                .column(
                        "indcollation",
                        index -> Lists.map(
                                index.parts(),
                                part -> part.expression().type().isCollatable()
                                        ? part.collation().oid()
                                        : 0))
                .column("indclass", index -> Lists.map(index.parts(), part -> classes.oidOf(index, part)))
                .column(
                        "indoption",
                        index -> Lists.map(
                                index.parts(), part -> (part.descending() ? 1 : 0) + (part.nullsFirst() ? 2 : 0)))
                .column(
                        "indexprs",
                        index -> keyNumbers(index).contains(0)
                                ? StoredTree.text(StoredTree.Kind.INDEX_KEYS, index)
                                : null)
                .column(
                        "indpred",
                        index -> index.predicate() == null
                                ? null
                                : StoredTree.text(StoredTree.Kind.INDEX_PREDICATE, index));
    }

    Listing<Constraint> constraints() {
        return new Listing<>(catalog.all(Constraint.class))
                .identity("con", Constraint::header)
                .column("connamespace", each -> subject(each).header().parent())
                .column("contype", ConstraintTables::type)
                .column("condeferrable", each -> each.timing() != Constraint.Timing.NOT_DEFERRABLE)
                .column("condeferred", each -> each.timing() == Constraint.Timing.INITIALLY_DEFERRED)
                .column("conenforced", Constraint::enforced)
                .column("convalidated", Constraint::validated)
                .column("conrelid", each -> subject(each) instanceof Relation table ? table.oid() : 0)
                .column("contypid", each -> subject(each) instanceof DomainDefinition domain ? domain.oid() : 0)
                .column(
                        "conindid",
                        each -> each.rule() instanceof Constraint.ForeignKey key
                                ? key.referencedIndex()
                                : each.ownIndex())
                .column("conparentid", Constraint::parent)
                .column("confrelid", each -> ofForeignKey(each, Constraint.ForeignKey::referencedTable, 0))
                .column("confupdtype", each -> ofForeignKey(each, key -> letter(key.onUpdate()), ' '))
                .column("confdeltype", each -> ofForeignKey(each, key -> letter(key.onDelete()), ' '))
                .column("confmatchtype", each -> ofForeignKey(each, key -> key.matchFull() ? 'f' : 's', ' '))
                .column("conislocal", Constraint::local)
                .column("coninhcount", Constraint::inherited)
                .column(
                        "connoinherit",
                        each -> each.rule() instanceof Constraint.Check check
                                ? check.noInherit()
                                : each.rule() instanceof Constraint.NotNull rule
                                        ? rule.noInherit()
                                        : each.parent() == 0)
                .column("conperiod", each -> ofForeignKey(each, catalog::hasPeriod, each.isTemporalKey()))
                .column(
                        "conkey",
                        each -> subject(each) instanceof Relation
                                ? Listing.unlessEmpty(columnNumbers(each.rule()))
                                : null)
                .column("confkey", each -> ofForeignKey(each, key -> Listing.numbers(key.referencedColumns()), null))
                .column(
                        "confdelsetcols",
                        each -> ofForeignKey(
                                each, key -> Listing.unlessEmpty(Listing.numbers(key.clearedColumns())), null))
                .column(
                        "conbin",
                        each -> each.rule() instanceof Constraint.Check
                                ? StoredTree.text(StoredTree.Kind.CHECK, each)
                                : null);
    }

    Listing<Trigger> triggers() {
        return new Listing<>(catalog.all(Trigger.class))
                .identity("tg", Trigger::header)
                .column("tgrelid", each -> each.header().parent())
                .column("tgparentid", Trigger::parent)
                .column("tgfoid", Trigger::function)
                .column("tgtype", ConstraintTables::triggerType)
                .column("tgenabled", each -> each.firing().name().charAt(0))
                .constant(false, "tgisinternal")
                .constant(0, "tgconstrrelid", "tgconstrindid")
                .column("tgconstraint", each -> each.deferral() == null ? 0 : each.oid())
                .column(
                        "tgdeferrable",
                        each -> each.deferral() != null && each.deferral() != Constraint.Timing.NOT_DEFERRABLE)
                .column("tginitdeferred", each -> each.deferral() == Constraint.Timing.INITIALLY_DEFERRED)
                .column("tgnargs", each -> each.arguments().size())
                .column("tgattr", each -> Listing.numbers(each.updatedColumns()))
                .column(
                        "tgargs",
                        each -> each.arguments().stream()
                                .map(argument -> argument + '\0')
                                .collect(Collectors.joining())
                                .getBytes(StandardCharsets.UTF_8))
                .column(
                        "tgqual",
                        each -> each.condition() == null
                                ? null
                                : StoredTree.text(StoredTree.Kind.TRIGGER_CONDITION, each))
                .column("tgoldtable", Trigger::oldTable)
                .column("tgnewtable", Trigger::newTable);
    }

    /** Whether every partition has its part of an index. */
    private boolean isComplete(Index index) {
        List<Index> parts = catalog.find(Key.of(Key.Space.DEPENDENCY, index.oid()), Index.class);
        return !catalog.relation(index.table()).isPartitioned()
                || (parts.size() == catalog.children(index.table()).size()
                        && parts.stream().allMatch(this::isComplete));
    }

    private Stream<Constraint> owner(Index index) {
        return Stream.ofNullable(catalog.constraintOf(index));
    }

    private CatalogObject subject(Constraint constraint) {
        return catalog.get(constraint.header().parent(), CatalogObject.class);
    }

    private static List<Integer> keyNumbers(Index index) {
        return Lists.map(index.parts(), part -> RelationTables.columnNumber(part.expression()));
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
            return keyNumbers(catalog.get(exclusion.index(), Index.class));
        }
        return Listing.numbers(
                rule instanceof Constraint.NotNull required
                        ? List.of(required.column())
                        : rule instanceof Constraint.Unique unique
                                ? unique.columns()
                                : ((Constraint.ForeignKey) rule).columns());
    }

    private static char type(Constraint constraint) {
        Constraint.Rule rule = constraint.rule();
        if (constraint.isKey()) {
            return constraint.isPrimaryKey() ? 'p' : 'u';
        }
        return rule instanceof Constraint.Check
                ? 'c'
                : rule instanceof Constraint.NotNull ? 'n' : rule instanceof Constraint.Exclusion ? 'x' : 'f';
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
        int timing =
                trigger.timing() == Trigger.Timing.BEFORE ? 2 : trigger.timing() == Trigger.Timing.INSTEAD_OF ? 64 : 0;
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
}
