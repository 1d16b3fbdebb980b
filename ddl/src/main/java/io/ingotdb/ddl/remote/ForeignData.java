package io.ingotdb.ddl.remote;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ingotdb.catalog.ColumnOptions;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.ForeignServer;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.remote.UserMapping;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.functions.call.Call;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.OptionChange;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RemoteDefinition;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Foreign-data wrappers, servers, user mappings and foreign tables. They are definitions only, so that schemas load and dump. */
public record ForeignData(Editor editor) {
    public void defineWrapper(RemoteDefinition.DefineWrapper define) {
        editor.requireSuperuser(
                (define.create() ? "create" : "alter") + " foreign-data wrapper \"" + define.name() + "\"");
        ForeignWrapper before;
        if (define.create()) {
            new Naming(editor)
                    .claimInDatabase(Key.Space.FOREIGN_WRAPPER, ObjectClass.FOREIGN_WRAPPER, define.name(), false);
            before = new ForeignWrapper(editor.header(0, define.name()), 0, 0, Map.of());
        } else {
            before = (ForeignWrapper) owned(ObjectKind.FOREIGN_DATA_WRAPPER, named(define.name()));
        }
        OptionList functions = new OptionList(define.functions());
        putValidated(new ForeignWrapper(
                before.header(),
                function(functions.find("handler"), List.of(), before.handler()),
                function(
                        functions.find("validator"),
                        List.of(requireNonNull(Types.TEXT.array()), Types.OID),
                        before.validator()),
                changed(before.options(), define.options())));
    }

    public void createServer(RemoteDefinition.CreateServer create) {
        if (new Naming(editor)
                .claimInDatabase(
                        Key.Space.FOREIGN_SERVER, ObjectClass.FOREIGN_SERVER, create.name(), create.ifNotExists())) {
            CatalogObject wrapper = usable(ObjectKind.FOREIGN_DATA_WRAPPER, create.wrapper());
            putValidated(new ForeignServer(
                    editor.header(0, create.name()),
                    wrapper.oid(),
                    create.type(),
                    create.version(),
                    changed(Map.of(), create.options())));
        }
    }

    public void alterServer(RemoteDefinition.AlterServer alter) {
        ForeignServer server = (ForeignServer) owned(ObjectKind.SERVER, alter.server());
        putValidated(new ForeignServer(
                server.header(),
                server.wrapper(),
                server.type(),
                alter.setsVersion() ? alter.version() : server.version(),
                changed(server.options(), alter.options())));
    }

    public void defineMapping(RemoteDefinition.DefineUserMapping define) {
        Lookup lookup = new Lookup(editor);
        CatalogObject server = lookup.locked(
                LockMode.EXCLUSIVE,
                () -> lookup.find(
                        ObjectKind.SERVER, new ObjectName.Named(define.mapping().parent())));
        int role = lookup.mappedRole(define.mapping());
        requireMayMap(server, role);
        if (!define.create()) {
            UserMapping mapping = (UserMapping) lookup.find(ObjectKind.USER_MAPPING, define.mapping());
            putValidated(new UserMapping(mapping.header(), changed(mapping.options(), define.options())));
        } else if (Lists.any(
                editor.members(server, UserMapping.class), each -> each.header().owner() == role)) {
            editor.skipDuplicate(
                    define.ifNotExists(),
                    new SqlException(
                            SqlState.DUPLICATE_OBJECT,
                            "user mapping for \"%s\" already exists for server \"%s\"",
                            define.mapping().name(),
                            server.name()));
        } else {
            putValidated(new UserMapping(
                    editor.header(server.oid(), "").withOwner(role), changed(Map.of(), define.options())));
        }
    }

    /** A server's owner maps any role, and a role that may use the server maps itself. */
    public void requireMayMap(CatalogObject server, int role) {
        if (role == editor.session.currentRole() && !editor.session.authority().owns(server)) {
            editor.require(server, Privilege.USAGE);
        } else {
            editor.requireOwner(server);
        }
    }

    /** The function makes the table with its columns and constraints, or gives null if it exists and that is allowed. */
    public void createTable(
            RemoteDefinition.CreateForeignTable create,
            Function<RelationDefinition.CreateTable, @Nullable Relation> creation) {
        CatalogObject server = usable(ObjectKind.SERVER, create.server());
        Relation table = creation.apply(create.table());
        if (table == null) {
            return;
        }
        putValidated(table.withHierarchy(table.hierarchy().withServer(server.oid()))
                .withOptions(changed(Map.of(), create.options())));
        editor.catalog().annotations(table.oid(), ColumnOptions.class).forEach(this::putValidated);
    }

    /** Those of a column, or without one those of the table. */
    public void changeOptions(Relation table, @Nullable String column, List<OptionChange> changes) {
        if (column == null) {
            putValidated(table.withOptions(changed(table.options(), changes)));
        } else if (!changes.isEmpty() && table.kind() == Relation.Kind.FOREIGN_TABLE) {
            int position = Columns.alterable(table, column, "alter");
            ColumnOptions known = ColumnOptions.find(editor.catalog(), table.oid(), position);
            putValidated(new ColumnOptions(
                    known == null ? editor.header(table.oid(), "") : known.header(),
                    position,
                    changed(known == null ? Map.of() : known.options(), changes)));
        } else if (!changes.isEmpty()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is not a foreign table", table.name());
        }
    }

    /** Shows the object's options to the validator of its wrapper, with the oid of the catalog that lists such objects. */
    private void putValidated(CatalogObject object) {
        editor.put(object);
        // The columns of a new table are shown once it has its server.
        boolean isEarly = object instanceof ColumnOptions
                && editor.relation(object.header().parent()).hierarchy().server() == 0;
        int validator = isEarly ? 0 : wrapperOf(object).validator();
        if (validator == 0) {
            return;
        }
        Map<String, String> options;
        String listing = requireNonNullElse(object.objectClass().systemCatalog(), "pg_attribute");
        if (object instanceof ForeignWrapper wrapper) {
            options = wrapper.options();
        } else if (object instanceof ForeignServer server) {
            options = server.options();
        } else if (object instanceof UserMapping mapping) {
            options = mapping.options();
        } else if (object instanceof ColumnOptions column) {
            options = column.options();
        } else {
            options = ((Relation) object).options();
            listing = "pg_foreign_table";
        }
        List<String> pairs =
                Lists.map(List.copyOf(options.entrySet()), option -> option.getKey() + "=" + option.getValue());
        Routine function = editor.catalog().routine(validator);
        Call call = new Call(
                editor.session, function.name(), function.inputTypes(), function.returnType(), Collation.DEFAULT, null);
        editor.session.routines().bodyOf(function).call(call, new Object[] {
            ArrayValue.of(pairs),
            requireNonNull(editor.catalog().relation(Schema.PG_CATALOG, listing))
                    .oid()
        });
    }

    private ForeignWrapper wrapperOf(CatalogObject object) {
        if (object instanceof ForeignWrapper wrapper) {
            return wrapper;
        }
        int next = object.header().parent();
        if (object instanceof ForeignServer server) {
            next = server.wrapper();
        } else if (object instanceof Relation table) {
            next = table.hierarchy().server();
        }
        return wrapperOf(editor.catalog().get(next, CatalogObject.class));
    }

    private static Map<String, String> changed(Map<String, String> before, List<OptionChange> changes) {
        Map<String, String> options = new LinkedHashMap<>(before);
        for (OptionChange change : changes) {
            boolean adds = change.action() == OptionChange.Action.ADD;
            if (adds && options.containsKey(change.name())) {
                throw new SqlException(
                        SqlState.DUPLICATE_OBJECT, "option \"%s\" provided more than once", change.name());
            } else if (!adds && !options.containsKey(change.name())) {
                throw new SqlException(SqlState.UNDEFINED_OBJECT, "option \"%s\" not found", change.name());
            } else if (change.action() == OptionChange.Action.DROP) {
                options.remove(change.name());
            } else {
                options.put(change.name(), change.value());
            }
        }
        return Collections.unmodifiableMap(options);
    }

    private int function(@Nullable Option option, List<SqlType> inputs, int unchanged) {
        if (option == null) {
            return unchanged;
        }
        return option.value() instanceof Option.Name name
                ? new RoutineFinder(editor.session)
                        .function(name.name(), inputs)
                        .oid()
                : 0;
    }

    private CatalogObject usable(ObjectKind kind, String name) {
        CatalogObject found = new Lookup(editor).find(kind, named(name));
        editor.require(found, Privilege.USAGE);
        return found;
    }

    private CatalogObject owned(ObjectKind kind, ObjectName name) {
        Lookup lookup = new Lookup(editor);
        return lookup.owned(LockMode.EXCLUSIVE, () -> lookup.find(kind, name));
    }

    private static ObjectName named(String name) {
        return new ObjectName.Named(QualifiedName.of(name, SqlException.NO_POSITION));
    }
}
