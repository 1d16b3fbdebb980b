package io.ingotdb.ddl;

import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Identifiers;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** CREATE SCHEMA. */
public record Schemas(Editor editor) {
    private static final String SEARCH_PATH = "search_path";

    /** The order in which the elements are created, so that each finds those that it needs. */
    private static final List<Class<?>> ORDER = List.of(
            RelationDefinition.CreateSequence.class,
            RelationDefinition.CreateTable.class,
            RelationDefinition.CreateView.class,
            RelationDefinition.CreateIndex.class,
            RoutineDefinition.CreateTrigger.class,
            AccessDefinition.Grant.class);

    public void create(DatabaseDefinition.CreateSchema create, Consumer<Definition> runElement) {
        DefinitionContext session = editor.session;
        Role owner = create.owner() == null
                ? session.sharedCatalog().get(session.currentRole(), Role.class)
                : editor.role(create.owner());
        String name = Objects.requireNonNullElse(create.name(), owner.name());
        editor.require(editor.database(), Privilege.CREATE);
        new Ownership(editor).requireMayBecome(owner);
        if (!claim(name, create.ifNotExists())) {
            return;
        }
        editor.create(new Schema(editor.header(0, name).withOwner(owner.oid())));
        if (!create.elements().isEmpty()) {
            Settings.Mark before = session.settings().mark();
            session.changeSetting(
                    SEARCH_PATH,
                    Identifiers.quote(name)
                            + (session.setting(SEARCH_PATH).isBlank() ? "" : ", " + session.setting(SEARCH_PATH)),
                    true);
            create.elements().stream()
                    .sorted(Comparator.comparingInt(element -> ORDER.indexOf(element.getClass())))
                    .forEach(element -> session.runAs(owner.oid(), () -> {
                        requireInside(name, element);
                        runElement.accept((Definition) element);
                        return null;
                    }));
            session.settings().restore(before, Set.of(SEARCH_PATH));
        }
    }

    boolean claim(String name, boolean ifNotExists) {
        editor.lockName(Key.Space.SCHEMA, 0, name);
        boolean free = editor.catalog().schema(name) == null;
        if (name.startsWith("pg_")) {
            throw new SqlException(SqlState.RESERVED_NAME, "unacceptable schema name \"%s\"", name)
                    .detail("The prefix \"pg_\" is reserved for system schemas.");
        } else if (!free) {
            editor.skipDuplicate(
                    ifNotExists, new SqlException(SqlState.DUPLICATE_SCHEMA, "schema \"%s\" already exists", name));
        }
        return free;
    }

    private static void requireInside(String schema, Statement element) {
        QualifiedName name = nameOf(element);
        if (name != null && name.schema() != null && !schema.equals(name.schema())) {
            throw new SqlException(
                    SqlState.INVALID_SCHEMA_DEFINITION,
                    "CREATE specifies a schema (%s) different from the one being created (%s)",
                    name.schema(),
                    schema);
        } else if ((element instanceof RelationDefinition.CreateTable table
                        && table.persistence() == Persistence.TEMPORARY)
                || (element instanceof RelationDefinition.CreateView view
                        && view.persistence() == Persistence.TEMPORARY)) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "cannot create temporary relation in non-temporary schema");
        }
    }

    /** The relation that an element creates or belongs to. A GRANT has none. */
    private static @Nullable QualifiedName nameOf(Statement element) {
        if (element instanceof RelationDefinition.CreateTable table) {
            return table.name();
        } else if (element instanceof RelationDefinition.CreateView view) {
            return view.name();
        } else if (element instanceof RelationDefinition.CreateSequence sequence) {
            return sequence.name();
        } else if (element instanceof RelationDefinition.CreateIndex index) {
            return index.table().name();
        }
        return element instanceof RoutineDefinition.CreateTrigger trigger ? trigger.table() : null;
    }
}
