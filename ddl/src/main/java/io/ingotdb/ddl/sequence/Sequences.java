package io.ingotdb.ddl.sequence;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.storage.SequenceCounter;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Map;

/** CREATE and ALTER SEQUENCE, and the sequences of serial and identity columns. */
public record Sequences(Editor editor) {
    private static final Sequence.Options INITIAL = new Sequence.Options(Types.INT8, 1, 1, 1, Long.MAX_VALUE, 1, false);

    public void create(RelationDefinition.CreateSequence create) {
        Naming naming = new Naming(editor);
        Naming.Place place = naming.place(create.name(), create.persistence());
        OptionList options = new OptionList(create.options());
        if (options.has("sequence_name")) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid sequence option SEQUENCE NAME");
        } else if (naming.claimRelation(place.schema(), create.name().name(), create.ifNotExists())) {
            Sequence.Options range = range(INITIAL, typeIn(options, Types.INT8, "sequence"), options, true);
            add(
                    withOwner(
                            new Sequence(
                                    editor.header(place.schema(), create.name().name()),
                                    range,
                                    place.persistence(),
                                    0,
                                    0),
                            options),
                    options);
        }
    }

    public void alter(RelationDefinition.AlterSequence alter) {
        Lookup lookup = new Lookup(editor);
        CatalogObject found = lookup.ifExists(
                alter.ifExists(),
                () -> lookup.owned(LockMode.SHARE_ROW_EXCLUSIVE, () -> lookup.anyRelation(alter.name())));
        if (found != null) {
            change((Sequence) Lookup.ofKind(found, ObjectKind.SEQUENCE), alter.options());
        }
    }

    /** Creates a column's sequence, and returns the call that takes its next value. */
    public Expr createFor(Relation table, int position, List<Option> written) {
        Column column = table.column(position);
        OptionList options = new OptionList(written);
        if (options.has("as")) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options");
        }
        Naming naming = new Naming(editor);
        QualifiedName given = options.name("sequence_name");
        int schema = given == null || given.schema() == null ? table.header().parent() : naming.schemaFor(given);
        String name = given != null ? given.name() : naming.forRelation(table, List.of(column.name()), "seq", false);
        naming.claimRelation(schema, name, false);
        Relation.Persistence persistence;
        if (options.has("logged")) {
            persistence = Relation.Persistence.PERMANENT;
        } else if (options.has("unlogged")) {
            persistence = Relation.Persistence.UNLOGGED;
        } else {
            persistence = table.persistence();
        }
        Sequence sequence = new Sequence(
                editor.header(schema, name).withOwner(table.header().owner()),
                range(INITIAL, integerType(column.type(), "identity column"), options, true),
                persistence,
                table.oid(),
                position);
        add(sequence, options);
        return nextValue(sequence.oid(), column);
    }

    Expr nextValue(int sequence, Column column) {
        Expr call = new FunctionResolver(editor.session, editor.coercions)
                .builtin("nextval", Expr.Constant.of(Types.REGCLASS, sequence));
        return editor.coercions.toColumn(call, column.name(), ModifiedType.of(column.type()), "default expression");
    }

    public Sequence ofIdentity(Column column) {
        return editor.catalog().get(Dependencies.sequenceOf(column.expression()), Sequence.class);
    }

    /** The options that would create a sequence like this one. */
    public static List<Option> optionsOf(Sequence sequence) {
        Sequence.Options range = sequence.options();
        return Map.of(
                        "start",
                        range.start(),
                        "increment",
                        range.increment(),
                        "minvalue",
                        range.minimum(),
                        "maxvalue",
                        range.maximum(),
                        "cache",
                        range.cache(),
                        "cycle",
                        range.cycle() ? 1L : 0L)
                .entrySet()
                .stream()
                .map(each -> new Option(
                        each.getKey(), new Option.Numeral(each.getValue().toString()), SqlException.NO_POSITION))
                .toList();
    }

    public void change(Sequence sequence, List<Option> written) {
        OptionList options = new OptionList(written);
        change(sequence, typeIn(options, sequence.options().type(), "sequence"), options);
    }

    public void changeType(Sequence sequence, SqlType type) {
        change(sequence, integerType(type, "identity column"), new OptionList(List.of()));
    }

    public void restart(Sequence sequence) {
        editor.lock(sequence, LockMode.ACCESS_EXCLUSIVE);
        editor.session
                .transaction()
                .createSequence(sequence.oid(), sequence.options().start(), false);
    }

    private void change(Sequence sequence, SqlType type, OptionList options) {
        editor.lock(sequence, LockMode.SHARE_ROW_EXCLUSIVE);
        Sequence.Options range = range(sequence.options(), type, options, false);
        SequenceCounter.Position position =
                editor.session.transaction().sequence(sequence.oid()).position();
        boolean restarts = options.has("restart");
        long value = restarts ? number(options, "restart", range.start()) : position.value();
        requireWithin("RESTART", value, range);
        editor.put(withOwner(sequence, options).withOptions(range));
        editor.session.transaction().createSequence(sequence.oid(), value, !restarts && position.called());
    }

    private void add(Sequence sequence, OptionList options) {
        long first = number(options, "restart", sequence.options().start());
        requireWithin("RESTART", first, sequence.options());
        editor.create(sequence);
        editor.session.transaction().createSequence(sequence.oid(), first, false);
    }

    private Sequence.Options range(Sequence.Options before, SqlType type, OptionList options, boolean isNew) {
        long increment = number(options, "increment", before.increment());
        if (increment == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "INCREMENT must not be zero");
        }
        long limit = largest(type);
        boolean retyped = !type.equals(before.type());
        // A bound that was only the limit of the old type follows the new one.
        boolean maximumFollows = retyped && !isNew && before.maximum() == largest(before.type());
        boolean minimumFollows = retyped && !isNew && before.minimum() == -largest(before.type()) - 1;
        long usualMaximum = increment > 0 || maximumFollows ? limit : -1;
        long maximum = number(
                options,
                "maxvalue",
                !isNew && !maximumFollows && !options.has("maxvalue") ? before.maximum() : usualMaximum);
        long usualMinimum = increment < 0 || minimumFollows ? -limit - 1 : 1;
        long minimum = number(
                options,
                "minvalue",
                !isNew && !minimumFollows && !options.has("minvalue") ? before.minimum() : usualMinimum);
        for (Map.Entry<String, Long> bound : List.of(Map.entry("MAXVALUE", maximum), Map.entry("MINVALUE", minimum))) {
            if (bound.getValue() > limit || bound.getValue() < -limit - 1) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "%s (%s) is out of range for sequence data type %s",
                        bound.getKey(),
                        bound.getValue(),
                        type.sqlName());
            }
        }
        long cache = number(options, "cache", before.cache());
        if (minimum >= maximum) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "MINVALUE (%s) must be less than MAXVALUE (%s)",
                    minimum,
                    maximum);
        } else if (cache <= 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "CACHE (%s) must be greater than zero", cache);
        }
        long usualStart = increment > 0 ? minimum : maximum;
        long start = number(options, "start", !isNew ? before.start() : usualStart);
        Sequence.Options range = new Sequence.Options(
                type, start, increment, minimum, maximum, cache, options.isOn("cycle", before.cycle()));
        requireWithin("START", start, range);
        return range;
    }

    private Sequence withOwner(Sequence sequence, OptionList options) {
        QualifiedName column = options.name("owned_by");
        if (column == null) {
            return sequence;
        } else if (column.parts().size() == 1 && !column.name().equals("none")) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid OWNED BY option")
                    .hint("Specify OWNED BY table.column or OWNED BY NONE.");
        } else if (sequence.ownerTable() != 0
                && editor.relation(sequence.ownerTable())
                        .column(sequence.ownerColumn())
                        .isIdentity()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot change ownership of identity sequence");
        } else if (column.parts().size() == 1) {
            return sequence.ownedBy(0, 0);
        }
        Relation table = new Lookup(editor)
                .relation(new QualifiedName(
                        column.parts().subList(0, column.parts().size() - 1), column.position()));
        if (!table.isTable() && table.kind() != Relation.Kind.VIEW && table.oid() >= CatalogObject.FIRST_USER_OID) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "sequence cannot be owned by relation \"%s\"", table.name());
        } else if (table.header().owner() != sequence.header().owner()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "sequence must have same owner as table it is linked to");
        } else if (table.header().parent() != sequence.header().parent()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "sequence must be in same schema as table it is linked to");
        }
        return sequence.ownedBy(table.oid(), table.requirePosition(column.name()));
    }

    private SqlType typeIn(OptionList options, SqlType otherwise, String subject) {
        TypeName name = options.type("as");
        return name == null ? otherwise : integerType(editor.types.resolve(name).type(), subject);
    }

    /** Fails unless a sequence can have the type. */
    public static SqlType integerType(SqlType type, String subject) {
        if (!List.of(Types.INT2, Types.INT4, Types.INT8).contains(type)) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "%s type must be smallint, integer, or bigint", subject);
        }
        return type;
    }

    private static long largest(SqlType type) {
        return Long.MAX_VALUE >>> (Long.SIZE - Byte.SIZE * type.length());
    }

    private long number(OptionList options, String name, long otherwise) {
        String text = options.text(name);
        return text == null ? otherwise : (Long) Types.INT8.parse(text, editor.session);
    }

    private static void requireWithin(String option, long value, Sequence.Options range) {
        if (value < range.minimum()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s value (%s) cannot be less than MINVALUE (%s)",
                    option,
                    value,
                    range.minimum());
        } else if (value > range.maximum()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "%s value (%s) cannot be greater than MAXVALUE (%s)",
                    option,
                    value,
                    range.maximum());
        }
    }
}
