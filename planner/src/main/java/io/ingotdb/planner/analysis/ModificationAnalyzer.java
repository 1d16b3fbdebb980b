package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Action;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Modification.Match;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.parser.tree.Assignment;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.MergeClause;
import io.ingotdb.parser.tree.Returning;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.With;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses INSERT, UPDATE, DELETE and MERGE. */
final class ModificationAnalyzer {
    /** The relation that a statement changes. */
    private record Subject(List<CommonTable> with, Relation relation, Source.Table table, RangeEntry entry) {}

    private final Scope scope;

    ModificationAnalyzer(Scope scope) {
        this.scope = scope;
    }

    Modification analyze(Statement statement) {
        if (statement instanceof Statement.Insert insert) {
            return insert(insert);
        } else if (statement instanceof Statement.Update update) {
            return update(update);
        }
        return statement instanceof Statement.Delete delete ? delete(delete) : merge((Statement.Merge) statement);
    }

    private Modification insert(Statement.Insert insert) {
        Subject subject = open(insert.with(), insert.table());
        InsertAnalyzer analyzer = new InsertAnalyzer(scope, subject.relation, insert);
        List<Source> from = analyzer.rows();
        Action action = analyzer.action();
        scope.visible = List.of(subject.entry);
        Statement.OnConflict clause = insert.onConflict();
        return finish(
                subject,
                Command.INSERT,
                from,
                null,
                List.of(action),
                clause == null ? null : analyzer.onConflict(clause, subject.table),
                insert.returning());
    }

    private Modification update(Statement.Update update) {
        Subject subject = open(update.with(), update.table());
        List<Source> from = joined(subject, update.from());
        Expr where = scope.optionalCondition(update.where(), Clause.WHERE, "WHERE");
        Action action = new Action(Match.MATCHED, null, Command.UPDATE, set(subject, update.assignments()));
        return finish(subject, Command.UPDATE, from, where, List.of(action), null, update.returning());
    }

    private Modification delete(Statement.Delete delete) {
        Subject subject = open(delete.with(), delete.table());
        List<Source> from = joined(subject, delete.using());
        Expr where = scope.optionalCondition(delete.where(), Clause.WHERE, "WHERE");
        return finish(
                subject,
                Command.DELETE,
                from,
                where,
                List.of(new Action(Match.MATCHED, null, Command.DELETE, List.of())),
                null,
                delete.returning());
    }

    private Modification merge(Statement.Merge merge) {
        if (merge.with() != null && merge.with().recursive()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "WITH RECURSIVE is not supported for MERGE statement");
        }
        Subject subject = open(merge.with(), merge.table());
        if (subject.relation.kind() == Relation.Kind.MATERIALIZED_VIEW) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "cannot execute MERGE on relation \"%s\"",
                            subject.relation.name())
                    .detail("This operation is not supported for materialized views.");
        }
        FromAnalyzer.Item source = new FromAnalyzer(scope).analyze(merge.source());
        List<RangeEntry> both = FromAnalyzer.merge(source.entries(), List.of(subject.entry));
        scope.visible = both;
        Expr on = scope.optionalCondition(merge.on(), Clause.JOIN_CONDITION, "JOIN/ON");
        Set<Match> settled = EnumSet.noneOf(Match.class);
        List<Action> actions = new ArrayList<>();
        for (MergeClause clause : merge.clauses()) {
            Match match = switch (clause.match()) {
                case MATCHED -> Match.MATCHED;
                case NOT_MATCHED_BY_SOURCE -> Match.TARGET_ONLY;
                case NOT_MATCHED_BY_TARGET -> Match.SOURCE_ONLY;
            };
            if (settled.contains(match)) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR, "unreachable WHEN clause specified after unconditional WHEN clause");
            } else if (clause.condition() == null) {
                settled.add(match);
            }
            actions.add(scope.seeing(
                    switch (match) {
                        case MATCHED -> both;
                        case SOURCE_ONLY -> source.entries();
                        case TARGET_ONLY -> List.of(subject.entry);
                    },
                    () -> action(subject, match, clause)));
        }
        return finish(subject, Command.MERGE, List.of(source.source()), on, actions, null, merge.returning());
    }

    private Action action(Subject subject, Match match, MergeClause clause) {
        Expr condition = scope.optionalCondition(clause.condition(), Clause.MERGE_CONDITION, "WHEN");
        if (clause.action() instanceof MergeClause.UpdateRow update) {
            return new Action(match, condition, Command.UPDATE, set(subject, update.assignments()));
        }
        if (clause.action() instanceof MergeClause.InsertRow insert) {
            Assignments assignments = new Assignments(scope, subject.relation, null);
            List<Optional<Expr>> row = scope.in(Clause.VALUES, () -> assignments.row(insert.values()));
            List<Assignment.Target> targets = assignments.insertTargets(insert.columns(), row.size());
            for (int i = 0; i < row.size(); i++) {
                assignments.assign(targets.get(i), row.get(i).orElse(null));
            }
            return new Action(match, condition, Command.INSERT, assignments.values(insert.overriding()));
        }
        return new Action(
                match,
                condition,
                clause.action() instanceof MergeClause.DeleteRow ? Command.DELETE : Command.NOTHING,
                List.of());
    }

    private List<Modification.ColumnValue> set(Subject subject, List<Assignment> assignments) {
        return new Assignments(scope, subject.relation, subject.table.binding().columns()).set(assignments);
    }

    private Subject open(@Nullable With with, FromItem.Table written) {
        List<CommonTable> tables = scope.commonTables.declare(with);
        if (written.name().schema() == null
                && scope.analysis.parameters.transitionTable(written.name().name()) != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "relation \"%s\" cannot be the target of a modifying statement",
                    written.name());
        }
        Relation relation = new FromAnalyzer(scope).open(written.name());
        FromItem.Alias alias = written.alias();
        Source.Table table = scope.scan(relation, written.only(), alias == null ? null : alias.name(), List.of());
        return new Subject(
                tables, relation, table, scope.enter(alias == null ? relation.name() : alias.name(), relation, table));
    }

    /** The other tables of an UPDATE or DELETE, which cannot refer to its own. Afterwards all are in view. */
    private List<Source> joined(Subject subject, List<FromItem> items) {
        scope.visible = List.of(subject.entry.with(RangeEntry.Visibility.FORBIDDEN));
        List<Source> from = new FromAnalyzer(scope).analyzeAll(items);
        scope.visible = Stream.concat(
                        Stream.of(subject.entry), scope.visible.stream().skip(1))
                .toList();
        return from;
    }

    private Modification finish(
            Subject subject,
            Command command,
            List<Source> from,
            @Nullable Expr condition,
            List<Action> actions,
            Modification.@Nullable OnConflict onConflict,
            @Nullable Returning returning) {
        Modification.Images images = null;
        List<Target> targets = List.of();
        if (returning != null) {
            images = images(subject, returning);
            scope.mergeAction = images.command();
            SelectList list = new SelectList(scope);
            targets = list.typed(scope.in(
                    command == Command.MERGE ? Clause.MERGE_RETURNING : Clause.RETURNING,
                    () -> list.analyze(returning.items())));
            if (targets.isEmpty()) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "RETURNING must have at least one column");
            }
        }
        return new Modification(
                subject.with, command, subject.table, from, condition, actions, onConflict, images, List.of(), targets);
    }

    /** Puts the changed row in the table's place, and brings OLD and NEW into view unless their names are taken. */
    private Modification.Images images(Subject subject, Returning returning) {
        Relation relation = subject.relation;
        Source.Table result = scope.scan(relation, true, subject.table.binding().alias(), List.of());
        RangeEntry changed = scope.enter(requireNonNull(subject.entry.name()), relation, result);
        scope.visible = Lists.map(scope.visible, entry -> entry.equals(subject.entry) ? changed : entry);
        Map<Boolean, Source.Table> versions = new HashMap<>();
        for (Returning.RowAlias alias : returning.aliases()) {
            if (versions.containsKey(alias.old())) {
                throw new SqlException(
                                SqlState.SYNTAX_ERROR,
                                "%s cannot be specified multiple times",
                                alias.old() ? "OLD" : "NEW")
                        .at(alias.position());
            }
            versions.put(alias.old(), version(relation, alias.name(), true));
        }
        Source.Table before = versions.computeIfAbsent(true, old -> version(relation, "old", false));
        return new Modification.Images(
                result,
                before,
                versions.computeIfAbsent(false, old -> version(relation, "new", false)),
                scope.newVariable(Types.TEXT));
    }

    private Source.Table version(Relation relation, String name, boolean explicit) {
        Source.Table version = scope.scan(relation, true, name, List.of());
        if (explicit || !isTaken(name)) {
            scope.visible = FromAnalyzer.merge(
                    scope.visible, List.of(scope.enter(name, relation, version).with(RangeEntry.Visibility.QUALIFIED)));
        }
        return version;
    }

    /** In a rule's action, OLD and NEW are those of the rule. */
    private boolean isTaken(String name) {
        for (Scope level = scope; level != null; level = level.parent) {
            if (Lists.any(level.visible, entry -> name.equals(entry.name()))) {
                return true;
            }
        }
        return false;
    }
}
