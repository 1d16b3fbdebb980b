package io.ingotdb.catalog.object;

import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.tree.Callee;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the dependencies that an object {@linkplain CatalogObject#declare declares}. They are derived from its
 * definition each time, so that they can never disagree with it. What is built in, and the oid 0, are left out.
 */
public final class Dependencies {
    private final Set<Dependency> found = new LinkedHashSet<>();
    private final Set<Dependency> spelledOut = new LinkedHashSet<>();
    private final List<Expr.Constant> constants = new ArrayList<>(0);
    private final Address self;

    private Dependencies(CatalogObject object) {
        self = Address.of(object.oid());
    }

    /** Those of the object and its columns, and those of the parts that it owns upon it. */
    public static List<Dependency> of(CatalogObject object) {
        Dependencies dependencies = new Dependencies(object);
        object.declare(dependencies);
        return List.copyOf(dependencies.found);
    }

    /** Those on the types of the rows and constants that the object's expressions spell out, field by field. */
    public static List<Dependency> onSpelledOutTypes(CatalogObject object) {
        Dependencies dependencies = new Dependencies(object);
        object.declare(dependencies);
        return List.copyOf(dependencies.spelledOut);
    }

    /** The constants in the object's expressions. */
    public static List<Expr.Constant> constantsOf(CatalogObject object) {
        Dependencies dependencies = new Dependencies(object);
        object.declare(dependencies);
        return dependencies.constants;
    }

    /** The sequence that a call of {@code nextval} names, or 0. */
    public static int sequenceOf(@Nullable Expr value) {
        if (value instanceof Expr.Cast cast) {
            return sequenceOf(cast.operand());
        }
        return value instanceof Expr.Call call
                        && call.callee().oid() < CatalogObject.FIRST_USER_OID
                        && call.callee().name().equals("nextval")
                        && call.arguments().get(0) instanceof Expr.Constant name
                        && name.value() instanceof Integer oid
                ? oid
                : 0;
    }

    /** The object that is declaring. */
    public Address self() {
        return self;
    }

    /** Objects that cannot be dropped without CASCADE while this one exists. */
    public void on(int... oids) {
        for (int oid : oids) {
            add(self, Address.of(oid), Kind.NORMAL);
        }
    }

    /** Something that takes this object with it when it is dropped. */
    public void goesWith(Address referenced) {
        add(self, referenced, Kind.AUTOMATIC);
    }

    /** The table that this object belongs to, and the object of a partitioned table that it is a copy of. */
    public void memberOf(int table, int original) {
        goesWith(Address.of(table));
        add(self, Address.of(original), Kind.PARTITION);
    }

    public void onColumns(int table, List<Integer> positions, Kind kind) {
        for (int position : positions) {
            add(self, Address.of(table, position), kind);
        }
    }

    public void onStatement(ResolvedStatement statement) {
        onTrees(statement.query()::map);
    }

    /** Whatever the trees refer to that the walk shows to its rewriter. */
    public void onTrees(Consumer<Rewriter> walk) {
        References references = new References(self);
        walk.accept(references);
        references.addColumns();
    }

    /** An expression that is stored with no table. */
    public void onExpression(@Nullable Expr expression) {
        onExpression(self, expression, 0, Kind.NORMAL);
    }

    /** The kind is that of the dependencies on the columns of the table that the expression is stored with. */
    public void onExpression(@Nullable Expr expression, int table, Kind kind) {
        onExpression(self, expression, table, kind);
    }

    /** The same for an expression that a part of the object holds, such as a column's default. */
    public void onExpression(Address holder, @Nullable Expr expression, int table, Kind kind) {
        if (expression == null) {
            return;
        }
        References references = new References(holder);
        references.apply(expression);
        references.addColumns();
        BitSet used = references.used;
        for (int id = used.nextSetBit(0); id >= 0 && id < Var.STORED_TABLE_OID; id = used.nextSetBit(id + 1)) {
            add(holder, Address.of(table, id), kind);
        }
    }

    public void add(Address dependent, Address referenced, Kind kind) {
        if (isDroppable(dependent.oid()) && isDroppable(referenced.oid()) && !dependent.contains(referenced)) {
            found.add(new Dependency(dependent, referenced, kind));
        }
    }

    private static boolean isDroppable(int oid) {
        int annotation = oid - CatalogObject.FIRST_INITIAL_ANNOTATION;
        return oid >= CatalogObject.FIRST_USER_OID
                || oid == Schema.PUBLIC
                || (annotation >= 0 && annotation < CatalogObject.INITIAL_ANNOTATIONS);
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
            if (node instanceof Expr.Constant constant) {
                constants.add(constant);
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

        @Override
        public void assign(int relation, int position) {
            add(holder, Address.of(relation, position), Kind.NORMAL);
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
