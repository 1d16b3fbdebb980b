package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Callee;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.RangeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives an object's dependencies from its definition, so that they can never disagree with it. What is built in is left out. */
public final class Dependencies {
    private final Set<Dependency> found = new LinkedHashSet<>();
    private final Set<Dependency> spelledOut = new LinkedHashSet<>();
    private final Address self;

    private Dependencies(CatalogObject object) {
        self = Address.of(object.oid());
    }

    /** Those of the object and its columns, and those of the parts that it owns upon it. */
    public static List<Dependency> of(CatalogObject object) {
        Dependencies dependencies = new Dependencies(object);
        dependencies.object(object);
        return List.copyOf(dependencies.found);
    }

    /** Those on the types of the rows and constants that the object's expressions spell out, field by field. */
    public static List<Dependency> onSpelledOutTypes(CatalogObject object) {
        Dependencies dependencies = new Dependencies(object);
        dependencies.object(object);
        return List.copyOf(dependencies.spelledOut);
    }

    /** The sequence that a call of {@code nextval} names, or 0. */
    public static int sequenceOf(@Nullable Expr value) {
        if (value instanceof Expr.Cast cast) {
            return sequenceOf(cast.operand());
        }
        return value instanceof Expr.Call call
                        && call.callee().name().equals("nextval")
                        && call.arguments().get(0) instanceof Expr.Constant name
                        && name.value() instanceof Integer oid
                ? oid
                : 0;
    }

    private void object(CatalogObject object) {
        int parent = object.header().parent();
        if (object instanceof Annotation annotation) {
            add(self, Address.of(parent, annotation.column()), Kind.AUTOMATIC);
        } else if (object instanceof Constraint constraint) {
            constraint(constraint);
        } else if (object instanceof Index index) {
            index(index);
        } else if (object instanceof Trigger trigger) {
            member(parent, trigger.parent());
            uses(trigger.function());
            columns(parent, trigger.updatedColumns(), Kind.NORMAL);
            expression(self, trigger.condition(), parent, Kind.NORMAL);
        } else if (object instanceof Policy policy) {
            member(parent, 0);
            expression(self, policy.using(), parent, Kind.NORMAL);
            expression(self, policy.check(), parent, Kind.NORMAL);
        } else {
            add(self, Address.of(parent), object instanceof DefaultPrivileges ? Kind.AUTOMATIC : Kind.NORMAL);
            inSchema(object);
        }
    }

    private void inSchema(CatalogObject object) {
        if (object instanceof Relation relation) {
            relation(relation);
        } else if (object instanceof Routine routine) {
            routine(routine);
        } else if (object instanceof Sequence sequence) {
            add(self, Address.of(sequence.ownerTable(), sequence.ownerColumn()), Kind.AUTOMATIC);
        } else if (object instanceof DomainDefinition domain) {
            uses(domain.type().underlying().oid(), domain.collation().oid());
            expression(self, domain.defaultValue(), 0, Kind.NORMAL);
        } else if (object instanceof RangeDefinition range) {
            uses(range.type().subtype().oid());
            range.constructors().forEach(routine -> add(Address.of(routine), self, Kind.INTERNAL));
        } else if (object instanceof Operator operator) {
            uses(
                    operator.function(),
                    operator.right().oid(),
                    operator.left() == null ? 0 : operator.left().oid());
        } else if (object instanceof UserCast cast) {
            uses(cast.function(), cast.source().oid(), cast.target().oid());
        } else if (object instanceof Statistics statistics) {
            member(statistics.table(), 0);
            statistics.expressions().forEach(key -> expression(self, key, statistics.table(), Kind.AUTOMATIC));
        } else if (object instanceof SearchObject.Dictionary dictionary) {
            uses(dictionary.template());
        } else if (object instanceof SearchObject.Configuration configuration) {
            configuration.mapping().values().forEach(dictionaries -> dictionaries.forEach(this::uses));
        } else if (object instanceof Extension extension) {
            extension.members().forEach(member -> add(Address.of(member), self, Kind.EXTENSION));
        }
    }

    private void relation(Relation relation) {
        Hierarchy hierarchy = relation.hierarchy();
        boolean isPartition = hierarchy.bound() != null;
        hierarchy
                .parents()
                .forEach(parent -> add(self, Address.of(parent), isPartition ? Kind.AUTOMATIC : Kind.NORMAL));
        uses(hierarchy.ofType());
        if (hierarchy.key() != null) {
            for (Expr key : hierarchy.key().expressions()) {
                expression(self, key, 0, Kind.NORMAL);
                Trees.freeVariables(key).stream()
                        .forEach(position -> add(Address.of(relation.oid(), position), self, Kind.INTERNAL));
            }
        }
        if (relation.query() != null) {
            statement(relation.query());
        }
        for (int position : relation.livePositions()) {
            Column column = relation.column(position);
            Address address = relation.query() != null ? self : Address.of(relation.oid(), position);
            add(address, Address.of(column.type().oid()), Kind.NORMAL);
            add(address, Address.of(column.collation().oid()), Kind.NORMAL);
            if (!column.isIdentity()) {
                Address holder = new Address(relation.oid(), position, !column.isGenerated());
                expression(holder, column.expression(), relation.oid(), Kind.NORMAL);
            } else if (!isPartition) {
                add(Address.of(sequenceOf(column.expression())), address, Kind.INTERNAL);
            }
        }
    }

    private void constraint(Constraint constraint) {
        int table = constraint.header().parent();
        member(table, constraint.parent());
        add(Address.of(constraint.ownIndex()), self, Kind.INTERNAL);
        if (constraint.rule() instanceof Constraint.Check check) {
            expression(self, check.condition(), table, Kind.AUTOMATIC);
        } else if (constraint.rule() instanceof Constraint.NotNull rule) {
            columns(table, List.of(rule.column()), Kind.AUTOMATIC);
        } else if (constraint.rule() instanceof Constraint.Unique unique) {
            columns(table, unique.columns(), Kind.AUTOMATIC);
        } else if (constraint.rule() instanceof Constraint.Exclusion exclusion) {
            exclusion.tests().forEach(test -> expression(self, test, table, Kind.AUTOMATIC));
        } else if (constraint.rule() instanceof Constraint.ForeignKey key) {
            columns(table, key.columns(), Kind.AUTOMATIC);
            columns(key.referencedTable(), key.referencedColumns(), Kind.NORMAL);
            uses(key.referencedIndex());
        }
    }

    private void index(Index index) {
        member(index.table(), index.parent());
        for (Index.Part part : index.parts()) {
            expression(self, part.expression(), index.table(), Kind.AUTOMATIC);
            uses(part.collation().oid());
        }
        columns(index.table(), index.included(), Kind.AUTOMATIC);
        expression(self, index.predicate(), index.table(), Kind.AUTOMATIC);
    }

    private void routine(Routine routine) {
        uses(routine.returnType().oid());
        for (Routine.Parameter parameter : routine.parameters()) {
            uses(parameter.type().oid());
            expression(self, parameter.defaultValue(), 0, Kind.NORMAL);
        }
        if (routine.body() instanceof Routine.Atomic body) {
            body.statements().forEach(this::statement);
        } else if (routine.body() instanceof Routine.Folding body) {
            uses(body.transition(), body.finish(), body.stateType().oid());
        }
    }

    private void statement(ResolvedStatement statement) {
        References references = new References(self);
        statement.query().map(references);
        references.addColumns();
    }

    /** The kind is that of the dependencies on the columns of the table that the expression is stored with. */
    private void expression(Address holder, @Nullable Expr expression, int table, Kind kind) {
        References references = new References(holder);
        references.applyOptional(expression);
        references.addColumns();
        references.used.stream()
                .filter(id -> id < Var.STORED_TABLE_OID)
                .forEach(id -> add(holder, Address.of(table, id), kind));
    }

    private void member(int table, int original) {
        add(self, Address.of(table), Kind.AUTOMATIC);
        add(self, Address.of(original), Kind.PARTITION);
    }

    private void columns(int table, List<Integer> positions, Kind kind) {
        positions.forEach(position -> add(self, Address.of(table, position), kind));
    }

    private void uses(int... oids) {
        Arrays.stream(oids).forEach(oid -> add(self, Address.of(oid), Kind.NORMAL));
    }

    private void add(Address dependent, Address referenced, Kind kind) {
        if (isDroppable(dependent.oid()) && isDroppable(referenced.oid()) && !dependent.contains(referenced)) {
            found.add(new Dependency(dependent, referenced, kind));
        }
    }

    private static boolean isDroppable(int oid) {
        return oid >= CatalogObject.FIRST_USER_OID || oid == Schema.PUBLIC || Catalog.isInitialAnnotation(oid);
    }

    /** Collects what a tree refers to. */
    private final class References implements Rewriter {
        private final Address holder;
        private final BitSet used = new BitSet();
        private final Map<Integer, Address> columns = new LinkedHashMap<>();

        References(Address holder) {
            this.holder = holder;
        }

        @Override
        public Expr apply(Expr node) {
            if (node instanceof Var variable) {
                used.set(variable.id());
            } else if (node instanceof Expr.FieldOf field) {
                add(holder, Address.of(field.row().type().oid(), field.position()), Kind.NORMAL);
            } else if (node instanceof Expr.Call call) {
                call(call.callee());
                relyOn(call.notation().userOperator());
            } else if (node instanceof Expr.Collate collate) {
                relyOn(collate.collation().oid());
            } else if (node instanceof Expr.Constant constant
                    && constant.type() instanceof ObjectReferenceType
                    && !constant.type().equals(Types.REGROLE)
                    && constant.value() instanceof Integer oid) {
                relyOn(oid);
            } else if (!(node instanceof Expr.Parameter || node instanceof Expr.Placeholder)) {
                relyOn(node.type().oid());
            }
            if (node instanceof Expr.RowOf || (node instanceof Expr.Constant constant && constant.value() != null)) {
                spelledOut.add(new Dependency(holder, Address.of(node.type().oid()), Kind.NORMAL));
            }
            node.map(this);
            return node;
        }

        @Override
        public void refer(int relation, List<Var> variables) {
            relyOn(relation);
            for (int position = 0; position < variables.size(); position++) {
                columns.put(variables.get(position).id(), Address.of(relation, position));
            }
        }

        @Override
        public void referToFields(SqlType rowType, List<Field> fields, Iterator<Var> variables) {
            for (int position = 0; position < fields.size(); position++) {
                if (!fields.get(position).dropped()) {
                    columns.put(variables.next().id(), Address.of(rowType.oid(), position));
                }
            }
        }

        @Override
        public void call(Callee callee) {
            relyOn(callee.oid());
        }

        void addColumns() {
            columns.forEach((id, column) -> {
                if (used.get(id)) {
                    add(holder, column, Kind.NORMAL);
                }
            });
        }

        @Override
        public void relyOn(int oid) {
            add(holder, Address.of(oid), Kind.NORMAL);
        }
    }
}
