package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.ddl.direct.DirectChanges;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.engine.plan.AnalysedQuery;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The session commands that name tables or constraints: LOCK, VACUUM, ANALYZE and SET CONSTRAINTS. */
final class TableCommands {
    private static final Set<String> ANALYZE_OPTIONS = Set.of("verbose", "skip_locked", "buffer_usage_limit");
    private static final Set<String> VACUUM_OPTIONS = Set.of(
            "analyze",
            "freeze",
            "full",
            "disable_page_skipping",
            "index_cleanup",
            "process_main",
            "process_toast",
            "truncate",
            "parallel",
            "skip_database_stats",
            "only_database_stats");

    private final Session session;
    private final Names names;

    TableCommands(Session session) {
        this.session = session;
        names = new Names(session);
    }

    void lock(SessionCommand.Lock lock) {
        session.transactions.requireBlock("LOCK TABLE");
        LockMode mode = LockMode.valueOf(lock.mode().name());
        if (mode.compareTo(LockMode.ROW_EXCLUSIVE) > 0) {
            session.engine.refuseOnStandby("LOCK TABLE");
        }
        for (TableReference reference : lock.tables()) {
            CatalogObject locked = null;
            // While the session waits, the name may come to mean another table.
            for (CatalogObject found = names.relation(reference.name());
                    locked == null || found.oid() != locked.oid();
                    found = names.relation(reference.name())) {
                if (!(found instanceof Relation table)
                        || table.kind() == Relation.Kind.MATERIALIZED_VIEW
                        || table.kind() == Relation.Kind.COMPOSITE_TYPE) {
                    throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot lock relation \"%s\"", found.name());
                }
                session.authority()
                        .require(
                                session.catalog(),
                                table,
                                Privilege.UPDATE,
                                Privilege.DELETE,
                                Privilege.TRUNCATE,
                                Privilege.MAINTAIN,
                                mode == LockMode.ACCESS_SHARE ? Privilege.SELECT : Privilege.UPDATE,
                                mode.compareTo(LockMode.ROW_EXCLUSIVE) <= 0 ? Privilege.INSERT : Privilege.UPDATE);
                lockWithParts(table, !reference.only(), mode, !lock.nowait(), new HashSet<>());
                locked = found;
            }
        }
    }

    /** Locks a table with those that inherit from it, or a view with what it reads. */
    private void lockWithParts(Relation table, boolean descend, LockMode mode, boolean wait, Set<Integer> done) {
        if (!done.add(table.oid())) {
            return;
        }
        if (!session.transaction().lockRelation(table.oid(), mode, wait)) {
            throw new SqlException(
                    SqlState.LOCK_NOT_AVAILABLE, "could not obtain lock on relation \"%s\"", table.name());
        }
        ResolvedStatement query = table.query();
        if (query != null && table.kind() == Relation.Kind.VIEW) {
            for (int relation :
                    AnalysedQuery.of(session, () -> query).plan(session).relations()) {
                lockWithParts(session.catalog().relation(relation), false, mode, wait, done);
            }
        } else if (descend) {
            session.catalog().children(table.oid()).forEach(child -> lockWithParts(child, true, mode, wait, done));
        }
    }

    /** There is nothing to do: the garbage collector frees old rows, and the planner counts rows as it needs to. */
    void vacuum(SessionCommand.Vacuum vacuum) {
        String command = vacuum.analyzeOnly() ? "ANALYZE" : "VACUUM";
        session.engine.refuseOnStandby(command);
        for (Option option : vacuum.options()) {
            if (!ANALYZE_OPTIONS.contains(option.name())
                    && (vacuum.analyzeOnly() || !VACUUM_OPTIONS.contains(option.name()))) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized %s option \"%s\"", command, option.name())
                        .at(option.position());
            }
        }
        for (SessionCommand.VacuumTarget target : vacuum.targets()) {
            CatalogObject found = names.relation(target.table().name());
            for (String column : target.columns()) {
                if (found instanceof Relation table && table.position(column) < 0) {
                    throw new SqlException(
                            SqlState.UNDEFINED_COLUMN,
                            "column \"%s\" of relation \"%s\" does not exist",
                            column,
                            table.name());
                }
            }
        }
        DirectChanges changes = new DirectChanges(new Editor(session));
        if (vacuum.targets().isEmpty()) {
            session.catalog().all(Relation.class).forEach(changes::forgetStatistics);
        }
        vacuum.targets()
                .forEach(target ->
                        changes.forgetStatistics(names.relation(target.table().name())));
        session.systemRows.refresh();
        if (!vacuum.analyzeOnly()) {
            session.commitAndContinue();
        }
    }

    void setConstraints(SessionCommand.SetConstraints set) {
        session.transactions.warnOutsideBlock("SET CONSTRAINTS");
        List<Integer> oids = new ArrayList<>();
        List<Constraint> all = set.names().isEmpty() ? List.of() : allConstraints();
        for (QualifiedName name : set.names()) {
            for (Constraint constraint : constraintsNamed(name, all)) {
                if (set.deferred() && constraint.timing() == Constraint.Timing.NOT_DEFERRABLE) {
                    throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE, "constraint \"%s\" is not deferrable", name.name());
                }
                oids.add(constraint.oid());
            }
        }
        for (int i = 0; i < oids.size(); i++) {
            int parent = oids.get(i);
            all.stream().filter(constraint -> constraint.parent() == parent).forEach(part -> oids.add(part.oid()));
        }
        session.deferredChecks().setMode(oids, set.deferred());
    }

    /** A constraint trigger counts as a constraint that checks nothing itself. */
    private List<Constraint> allConstraints() {
        return Lists.concat(
                session.catalog().all(Constraint.class),
                session.catalog().all(Trigger.class).stream()
                        .filter(trigger -> trigger.deferral() != null)
                        .map(trigger -> new Constraint(
                                trigger.header(),
                                new Constraint.Check(Expr.Constant.of(true), true),
                                requireNonNull(trigger.deferral()),
                                true,
                                true,
                                0,
                                true,
                                trigger.parent()))
                        .toList());
    }

    /** All with the name, in the first schema that has any. */
    private List<Constraint> constraintsNamed(QualifiedName name, List<Constraint> all) {
        for (int schema : names.schemas(name)) {
            List<Constraint> found = all.stream()
                    .filter(constraint -> constraint.name().equals(name.name()))
                    .filter(constraint -> session.catalog()
                                    .get(constraint.header().parent(), CatalogObject.class)
                                    .header()
                                    .parent()
                            == schema)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "constraint \"%s\" does not exist", name.name());
    }
}
