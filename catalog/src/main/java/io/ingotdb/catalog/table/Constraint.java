package io.ingotdb.catalog.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/**
 * A constraint of a table or domain.
 *
 * @param parent the constraint of a partitioned table that this one carries out, or 0
 */
public record Constraint(
        Header header,
        Rule rule,
        Timing timing,
        boolean validated,
        boolean enforced,
        int inherited,
        boolean local,
        int parent)
        implements CatalogObject {
    /** When it is checked. */
    public enum Timing {
        NOT_DEFERRABLE,
        INITIALLY_IMMEDIATE,
        INITIALLY_DEFERRED;

        public static Timing of(boolean deferrable, boolean initiallyDeferred) {
            if (initiallyDeferred) {
                return INITIALLY_DEFERRED;
            }
            return deferrable ? INITIALLY_IMMEDIATE : NOT_DEFERRABLE;
        }
    }

    /** What a foreign key does when a referenced row changes. */
    public enum Action {
        NO_ACTION,
        RESTRICT,
        CASCADE,
        SET_NULL,
        SET_DEFAULT
    }

    /** What must hold. Columns are positions. */
    public sealed interface Rule {}

    /** CHECK. */
    public record Check(Expr condition, boolean noInherit) implements Rule {}

    /** The named form of {@link Column#notNull()}, which is what writers test. */
    public record NotNull(int column, boolean noInherit) implements Rule {}

    /** PRIMARY KEY or UNIQUE. */
    public record Unique(boolean primary, List<Integer> columns, int index) implements Rule {}

    /** EXCLUDE. Each test compares one part of the index in two rows, which are placeholders 0 and 1.
     *
     * @param isKey whether it was written as a PRIMARY KEY or UNIQUE constraint WITHOUT OVERLAPS
     */
    public record Exclusion(int index, List<Expr> tests, boolean isKey, boolean primary) implements Rule {
        public Exclusion on(int newIndex, List<Expr> newTests) {
            return new Exclusion(newIndex, newTests, isKey, primary);
        }
        /** The symbol of each test's operator. */
        public List<String> operators() {
            return Lists.map(
                    tests,
                    test -> test instanceof Expr.Comparison comparison
                            ? comparison.operator().symbol()
                            : requireNonNull(((Expr.Call) test).notation().operator()));
        }
    }

    /**
     * FOREIGN KEY.
     *
     * @param clearedColumns those that ON DELETE SET NULL or SET DEFAULT lists; empty for all
     */
    public record ForeignKey(
            List<Integer> columns,
            int referencedTable,
            List<Integer> referencedColumns,
            int referencedIndex,
            boolean matchFull,
            Action onUpdate,
            Action onDelete,
            List<Integer> clearedColumns)
            implements Rule {}

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.CONSTRAINT;
    }

    @Override
    public void declare(Dependencies needs) {
        int table = header.parent();
        needs.memberOf(table, parent);
        needs.add(Address.of(ownIndex()), needs.self(), Kind.INTERNAL);
        if (rule instanceof Check check) {
            needs.onExpression(check.condition(), table, Kind.AUTOMATIC);
        } else if (rule instanceof NotNull required) {
            needs.goesWith(Address.of(table, required.column()));
        } else if (rule instanceof Unique unique) {
            needs.onColumns(table, unique.columns(), Kind.AUTOMATIC);
        } else if (rule instanceof Exclusion exclusion) {
            exclusion.tests().forEach(test -> needs.onExpression(test, table, Kind.AUTOMATIC));
        } else if (rule instanceof ForeignKey key) {
            needs.onColumns(table, key.columns(), Kind.AUTOMATIC);
            needs.onColumns(key.referencedTable(), key.referencedColumns(), Kind.NORMAL);
            needs.on(key.referencedIndex());
        }
    }

    @Override
    public List<Key> keys() {
        Key member = Key.of(Key.Space.MEMBER, header.parent());
        Key named = new Key(Key.Space.CONSTRAINT, 0, name());
        return rule instanceof ForeignKey foreign
                ? List.of(member, named, Key.of(Key.Space.REFERENCING, foreign.referencedTable()))
                : List.of(member, named);
    }

    /** Whether it is a PRIMARY KEY or UNIQUE constraint. */
    public boolean isKey() {
        return rule instanceof Unique || isTemporalKey();
    }

    public boolean isPrimaryKey() {
        return rule instanceof Unique unique
                ? unique.primary()
                : rule instanceof Exclusion exclusion && exclusion.primary();
    }

    /** Whether it is a key whose last column is marked WITHOUT OVERLAPS. */
    public boolean isTemporalKey() {
        return rule instanceof Exclusion exclusion && exclusion.isKey();
    }

    /** The index that carries it out, or 0. */
    public int ownIndex() {
        if (rule instanceof Unique unique) {
            return unique.index();
        }
        return rule instanceof Exclusion exclusion ? exclusion.index() : 0;
    }

    /** Whether the tables that inherit from its table have it too. */
    public boolean isInheritable() {
        return rule instanceof Check check
                ? !check.noInherit()
                : rule instanceof NotNull required && !required.noInherit();
    }

    @Override
    public Constraint withHeader(Header newHeader) {
        return new Constraint(newHeader, rule, timing, validated, enforced, inherited, local, parent);
    }

    public Constraint withRule(Rule newRule) {
        return new Constraint(header, newRule, timing, validated, enforced, inherited, local, parent);
    }

    public Constraint withTiming(Timing newTiming) {
        return new Constraint(header, rule, newTiming, validated, enforced, inherited, local, parent);
    }

    public Constraint withValidated(boolean newValidated) {
        return new Constraint(header, rule, timing, newValidated, enforced, inherited, local, parent);
    }

    public Constraint withEnforced(boolean newEnforced) {
        return new Constraint(header, rule, timing, validated, newEnforced, inherited, local, parent);
    }

    public Constraint withInherited(int newInherited) {
        return new Constraint(header, rule, timing, validated, enforced, newInherited, local, parent);
    }

    public Constraint withLocal(boolean newLocal) {
        return new Constraint(header, rule, timing, validated, enforced, inherited, newLocal, parent);
    }

    public Constraint withParent(int newParent) {
        return new Constraint(header, rule, timing, validated, enforced, inherited, local, newParent);
    }
}
