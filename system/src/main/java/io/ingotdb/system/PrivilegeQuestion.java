package io.ingotdb.system;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.GrantedSetting;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.ObjectFinder;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Whether a role holds any of a list of privileges. Each answer is null for an oid that names nothing. */
final class PrivilegeQuestion {
    private static final String GRANT_OPTION = " WITH GRANT OPTION";

    private final SystemContext session;
    private final Authority authority;
    private final String privileges;

    PrivilegeQuestion(SystemContext session, Object role, String privileges) {
        this.session = session;
        authority = RoleFunctions.authority(session, role);
        this.privileges = privileges;
    }

    /** An object by its oid, or by a name that a type such as {@code regclass} reads. */
    static @Nullable CatalogObject find(SystemContext session, SqlType reference, Object name) {
        return session.catalog().find((Integer) (name instanceof String text ? reference.parse(text, session) : name));
    }

    @Nullable
    Boolean onTable(Object name) {
        CatalogObject relation = find(session, Types.REGCLASS, name);
        return relation == null ? null : holds(relation, Securable.TABLE, Address.WHOLE);
    }

    @Nullable
    Boolean onAnyColumn(Object name) {
        CatalogObject relation = find(session, Types.REGCLASS, name);
        if (relation == null) {
            return null;
        }
        List<Integer> columns = relation instanceof Relation table ? table.livePositions() : List.of();
        return holds(relation, Securable.COLUMN, Address.WHOLE)
                || Lists.any(columns, column -> holds(relation, Securable.COLUMN, column));
    }

    @Nullable
    Boolean onColumn(Object name, Object column) {
        if (!(find(session, Types.REGCLASS, name) instanceof Relation table)) {
            return null;
        } else if (column instanceof String text) {
            return text.startsWith("........pg.dropped.")
                    ? null
                    : holds(table, Securable.COLUMN, table.grantablePosition(text));
        }
        int number = (Integer) column;
        if (number < 0) {
            return holds(table, Securable.COLUMN, Address.WHOLE);
        }
        return table.livePositions().contains(number - 1) ? holds(table, Securable.COLUMN, number - 1) : null;
    }

    @Nullable
    Boolean onSequence(Object name) {
        CatalogObject relation = find(session, Types.REGCLASS, name);
        if (relation != null && !(relation instanceof Sequence)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is not a sequence", relation.name());
        }
        return relation == null ? null : holds(relation, Securable.SEQUENCE, Address.WHOLE);
    }

    @Nullable
    Boolean onFunction(Object name) {
        return on(find(session, Types.REGPROCEDURE, name), Securable.ROUTINE);
    }

    /** A type that has no privileges of its own is open to all. */
    @Nullable
    Boolean onType(Object name) {
        int oid = (Integer) (name instanceof String text ? Types.REGTYPE.parse(text, session) : name);
        TypeDefinition definition = session.catalog().definitionOf(oid);
        if (session.type(oid) == null) {
            return on(null, Securable.TYPE);
        } else if (definition != null && definition.objectClass().securable() == Securable.TYPE) {
            return on(definition, Securable.TYPE);
        }
        return holdsAny(Securable.TYPE, (privilege, grantable) -> !grantable || authority.isSuperuser());
    }

    @Nullable
    Boolean onLargeObject(int number) {
        boolean isOpen = holdsAny(
                Securable.LARGE_OBJECT,
                (privilege, grantable) -> session.settings().current().isOn("lo_compat_privileges"));
        LargeObject object = LargeObject.find(session.catalog(), number);
        return object == null ? null : isOpen || holds(object, Securable.LARGE_OBJECT, Address.WHOLE);
    }

    boolean onSetting(String name) {
        GrantedSetting setting = GrantedSetting.find(session.sharedCatalog(), name);
        return setting == null
                ? holdsAny(Securable.PARAMETER, (privilege, grantable) -> authority.isSuperuser())
                : holds(setting, Securable.PARAMETER, Address.WHOLE);
    }

    /** For the kinds whose names have no schema and are taken as they are. */
    @Nullable
    Boolean onNamed(ObjectKind kind, Securable securable, Object name) {
        if (!(name instanceof String text)) {
            CatalogObject found = session.sharedCatalog().has((Integer) name)
                    ? session.sharedCatalog().find((Integer) name)
                    : session.catalog().find((Integer) name);
            return on(found, securable);
        }
        Schema schema = kind == ObjectKind.SCHEMA ? session.catalog().schema(text) : null;
        return on(
                schema != null
                        ? schema
                        : new ObjectFinder(session)
                                .find(kind, new ObjectName.Named(QualifiedName.of(text, SqlException.NO_POSITION))),
                securable);
    }

    private @Nullable Boolean on(@Nullable CatalogObject object, Securable kind) {
        if (object != null && object.objectClass().securable() == kind) {
            return holds(object, kind, Address.WHOLE);
        }
        return authority.isSuperuser() ? holdsAny(kind, (privilege, grantable) -> true) : null;
    }

    private boolean holds(CatalogObject object, Securable kind, int column) {
        Catalog catalog =
                object.objectClass().place() == ObjectClass.Place.SERVER ? session.sharedCatalog() : session.catalog();
        return holdsAny(kind, (privilege, grantable) -> {
            if (grantable) {
                return authority.mayGrant(catalog, object, column, privilege);
            } else if (object instanceof Relation table && column != Address.WHOLE) {
                return authority.allowsColumn(catalog, table, column, privilege);
            }
            // An index has no list of grants, so only its owner has anything on it.
            return object instanceof Index ? authority.owns(object) : authority.allows(catalog, object, privilege);
        });
    }

    private boolean holdsAny(Securable kind, BiPredicate<Privilege, Boolean> test) {
        boolean holds = false;
        for (String word : RoleFunctions.words(privileges).toList()) {
            String upper = word.toUpperCase(Locale.ROOT);
            Privilege privilege = Privilege.named(upper.replace(GRANT_OPTION, ""));
            if (privilege == null || !kind.privileges().contains(privilege)) {
                throw RoleFunctions.unrecognized(word);
            }
            holds |= test.test(privilege, upper.endsWith(GRANT_OPTION));
        }
        return holds;
    }
}
