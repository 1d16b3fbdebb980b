package io.ingotdb.ddl.edit;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.DefaultPrivileges;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the catalog within a session's transaction, under the locks that keep concurrent definitions apart. */
public final class Editor {
    public final DefinitionContext session;
    public final Names names;
    public final TypeNames types;
    public final Analyzer analyzer;
    public final Coercions coercions;

    public Editor(DefinitionContext session) {
        this.session = session;
        names = new Names(session);
        types = new TypeNames(session);
        analyzer = new Analyzer(session, Parameters.NONE);
        coercions = new Coercions(session, Parameters.NONE);
    }

    public Catalog catalog() {
        return session.catalog();
    }

    /** The present definition of a relation. One that was read before a change is out of date after it. */
    public Relation relation(int oid) {
        return catalog().relation(oid);
    }

    public <T extends CatalogObject> List<T> members(CatalogObject parent, Class<T> kind) {
        return catalog().members(parent.oid(), kind);
    }

    public List<Relation> children(Relation table) {
        return catalog().children(table.oid());
    }

    /** The header of a new object. */
    public Header header(int parent, String name) {
        return new Header(session.newOid(), parent, name, session.currentRole());
    }

    /** Adds or replaces an object. What it has come to depend on is locked, so that nobody drops that meanwhile. */
    public <T extends CatalogObject> T put(T object) {
        if (isShared(object)) {
            session.editShared(CatalogChange.put(object));
            return object;
        }
        CatalogObject before = catalog().find(object.oid());
        Set<Dependency> known = before == null ? Set.of() : new HashSet<>(Dependencies.of(before));
        for (Dependency dependency : Dependencies.of(object)) {
            int referenced = catalog().ofDefinition(dependency.referenced()).oid();
            if (referenced != object.oid()
                    && !known.contains(dependency)
                    && catalog().find(referenced) != null) {
                lock(catalog().get(referenced, CatalogObject.class), LockMode.ACCESS_SHARE);
            }
        }
        DefinitionLog log = session.definitionLog();
        if (log != null) {
            log.written.add(object.oid());
        }
        session.transaction().editCatalog(CatalogChange.put(object));
        return object;
    }

    /** Adds an object, with the privileges that ALTER DEFAULT PRIVILEGES asks for. */
    public <T extends CatalogObject> T create(T object) {
        put(object);
        int owner = object.header().owner();
        Securable kind = requireNonNull(object.objectClass().securable());
        DefaultPrivileges general = DefaultPrivileges.find(catalog(), owner, 0, kind);
        DefaultPrivileges inSchema =
                DefaultPrivileges.find(catalog(), owner, object.header().parent(), kind);
        if (general != null || inSchema != null) {
            Set<Grant> grants = new LinkedHashSet<>(general != null ? general.grants() : kind.defaults(owner));
            grants.addAll(inSchema == null ? List.of() : inSchema.grants());
            put(new Privileges(header(object.oid(), ""), Address.WHOLE, Grant.byGrantee(grants)));
        }
        return object;
    }

    public void remove(CatalogObject object) {
        if (isShared(object)) {
            session.editShared(CatalogChange.remove(object.oid()));
        } else {
            session.transaction().editCatalog(CatalogChange.remove(object.oid()));
        }
    }

    public Relation changeColumn(Relation table, int position, UnaryOperator<Column> change) {
        Relation current = relation(table.oid());
        return put(current.withColumn(position, change.apply(current.column(position))));
    }

    /** Sets a remark, or without a text removes it. */
    public void remark(int subject, int column, Remark.Topic topic, @Nullable String text) {
        Remark existing = (session.sharedCatalog().has(subject) ? session.sharedCatalog() : catalog())
                .remark(subject, column, topic);
        if (text != null) {
            put(new Remark(existing != null ? existing.header() : header(subject, ""), column, topic, text));
        } else if (existing != null) {
            remove(existing);
        }
    }

    /** Locks an object, or the table that it belongs to. Fails if it is dropped during the wait. */
    public void lock(CatalogObject object, LockMode mode) {
        if (!tryLock(object, mode)) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT, "%s \"%s\" was concurrently dropped", object.noun(), object.name());
        }
    }

    /** As {@link #lock}, but returns whether the object still exists. */
    public boolean tryLock(CatalogObject object, LockMode mode) {
        boolean shared = isShared(object);
        CatalogObject holder = holderOf(object);
        if (holder instanceof Relation || holder instanceof Sequence) {
            session.transaction().lockRelation(holder.oid(), mode, true);
        } else {
            session.transaction()
                    .locks()
                    .lock(new LockTag.CatalogObject(shared ? 0 : session.databaseOid(), 0, holder.oid()), mode, true);
        }
        return (shared ? session.sharedCatalog() : catalog()).find(object.oid()) != null;
    }

    /** Keeps other transactions from giving out a name until this one ends. Look for a conflict after it, not before. */
    public void lockName(Key.Space space, int scope, String name) {
        int database = space.isShared() ? 0 : session.databaseOid();
        session.transaction()
                .locks()
                .lock(new LockTag.Name(database, space.name().hashCode(), scope, name), LockMode.EXCLUSIVE, true);
    }

    /** The table or domain that an index, constraint, trigger or policy is part of; otherwise the object itself. */
    public CatalogObject holderOf(CatalogObject object) {
        return Objects.requireNonNullElse(catalog().find(object.holder()), object);
    }

    /** Fails unless the session may alter or drop the object. */
    public void requireOwner(CatalogObject object) {
        CatalogObject holder = holderOf(object);
        if (holder.oid() < CatalogObject.FIRST_USER_OID && holder instanceof Relation) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE, "permission denied: \"%s\" is a system catalog", holder.name());
        }
        session.authority()
                .requireOwner(
                        object instanceof Index
                                ? object.withHeader(object.header()
                                        .withOwner(holder.header().owner()))
                                : holder);
    }

    public void require(CatalogObject object, Privilege privilege) {
        session.authority().require(catalogOf(object), object, privilege);
    }

    /** Fails unless the session may build something on a type. An array has the privileges of its element. */
    public void requireUsage(SqlType type) {
        TypeDefinition definition = catalog().definitionOf(type.oid());
        if (definition != null && definition.objectClass().securable() == Securable.TYPE) {
            require(definition, Privilege.USAGE);
        }
    }

    public void requireSuperuser(String action) {
        if (!session.authority().isSuperuser()) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied to %s", action);
        }
    }

    /** Fails if a cursor or a deferred check of this session still needs the table as it is. */
    public void requireUnused(Relation table, String command) {
        if (session.hasCursorOn(table.oid())) {
            throw new SqlException(
                    SqlState.OBJECT_IN_USE,
                    "cannot %s \"%s\" because it is being used by active queries in this session",
                    command,
                    table.name());
        } else if (session.deferredChecks().concerns(table.oid())) {
            throw new SqlException(
                    SqlState.OBJECT_IN_USE,
                    "cannot %s \"%s\" because it has pending trigger events",
                    command,
                    table.name());
        }
    }

    public DatabaseEntry database() {
        return session.sharedCatalog().get(session.databaseOid(), DatabaseEntry.class);
    }

    /** The oid of a role, or {@link Role#PUBLIC}. */
    public int grantee(RoleName name) {
        return switch (name.kind()) {
            case PUBLIC -> Role.PUBLIC;
            case CURRENT_USER -> session.currentRole();
            case SESSION_USER -> session.sessionRole();
            case NAMED -> Role.named(session.sharedCatalog(), name.name()).oid();
        };
    }

    public Role role(RoleName name) {
        return name.kind() == RoleName.Kind.PUBLIC
                ? Role.named(session.sharedCatalog(), name.name())
                : session.sharedCatalog().get(grantee(name), Role.class);
    }

    public void notice(String pattern, @Nullable Object... arguments) {
        session.notice(Notice.of(pattern, arguments));
    }

    /** Throws the error that something exists already, unless IF NOT EXISTS has made it a notice. */
    public void skipDuplicate(boolean skip, SqlException error) {
        skip(skip, error, error.code());
    }

    /** Throws the error that something is missing, unless IF EXISTS has made it a notice. */
    public void skipMissing(boolean skip, SqlException error) {
        skip(skip, error, SqlState.SUCCESSFUL_COMPLETION.code());
    }

    private void skip(boolean skip, SqlException error, String noticeCode) {
        if (!skip) {
            throw error;
        }
        session.notice(new Notice(Notice.Severity.NOTICE, noticeCode, error.message() + ", skipping", Map.of()));
    }

    /** The catalog that an object is kept in: the database's, or the one that all databases share. */
    public Catalog catalogOf(CatalogObject object) {
        return isShared(object) ? session.sharedCatalog() : catalog();
    }

    private boolean isShared(CatalogObject object) {
        int parent = object.header().parent();
        return switch (object.objectClass().place()) {
            case SERVER -> true;
            case SUBJECT -> !catalog().has(parent) && session.sharedCatalog().has(parent);
            case DATABASE, SCHEMA, HOLDER -> false;
        };
    }
}
