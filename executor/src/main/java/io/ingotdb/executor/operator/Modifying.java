package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Modification.Match;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.write.StoredTable;
import io.ingotdb.executor.write.WriteTarget;
import io.ingotdb.executor.write.Writes;
import io.ingotdb.executor.write.Written;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.RowStatus;
import io.ingotdb.storage.StoredRow;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** INSERT, UPDATE, DELETE and MERGE. It gives a row for each row that it changes. */
final class Modifying implements RowSource {
    private record Upsert(Predicate<Index> isArbiter, RowBinding excluded, RowAction action) {}

    private final RowSource input;
    private final Command command;
    private final Relation relation;
    private final CurrentRow current;
    private final int[] viewColumns;
    private final @Nullable Evaluator condition;
    private final @Nullable Evaluator source;
    private final List<RowAction> actions;
    private final @Nullable Upsert upsert;
    private final @Nullable RowImages images;
    private final int changes;

    Modifying(PlanCompiler compiler, Plan.Modify node, BitSet used) {
        Modification statement = node.statement();
        command = statement.command();
        relation = compiler.catalog.relation(statement.table().relation());
        List<Var> wholeRow = relation.kind() == Relation.Kind.VIEW
                ? statement.table().binding().columns()
                : List.of();
        BitSet needed = PlanCompiler.plus(used, wholeRow);
        viewColumns = PlanCompiler.slots(wholeRow);
        input = compiler.compile(node.input(), needed);
        current = new CurrentRow(compiler, node.rows(), needed);
        condition = compiler.expressions.compileOptional(statement.condition());
        source = compiler.expressions.compileOptional(node.source());
        actions = Lists.map(statement.actions(), action -> new RowAction(compiler, relation, action));
        Modification.OnConflict clause = statement.onConflict();
        upsert = clause == null
                ? null
                : new Upsert(
                        Arbiters.infer(compiler, statement.table(), clause),
                        new RowBinding(compiler.catalog, clause.excluded(), needed),
                        new RowAction(compiler, relation, clause.action()));
        images = statement.images() == null ? null : new RowImages(compiler, statement, needed);
        changes = compiler.changesSlot();
    }

    @Override
    public Rows open(Frame frame) {
        return new Pass(frame);
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final Writes writes;
        private final WriteTarget target;
        private final Rows rows;

        /** The versions that this statement has written, kept only where it must not change a row twice. */
        private final @Nullable Set<@Nullable Object[]> written;

        /** Whether the current source row of a MERGE has lost its partner, and has yet to be acted on. */
        private boolean sourceIsPending;

        Pass(Frame frame) {
            this.frame = frame;
            writes = Changes.of(frame, changes).writes;
            target = writes.target(relation.oid());
            for (RowAction action : upsert == null ? actions : List.of(actions.get(0), upsert.action)) {
                if (relation.kind() == Relation.Kind.SYSTEM) {
                    frame.session.systemTables().requireChangeable(relation, action.command);
                } else if (action.command != Command.NOTHING) {
                    target.begin(action.event(), action.assigned);
                }
            }
            written = upsert != null && upsert.action.command == Command.UPDATE
                    ? Collections.newSetFromMap(new IdentityHashMap<>())
                    : null;
            rows = input.open(frame);
        }

        @Override
        public boolean next() {
            while (sourceIsPending || rows.next()) {
                boolean changed;
                if (sourceIsPending) {
                    sourceIsPending = false;
                    changed = act(Match.SOURCE_ONLY);
                } else {
                    changed = command == Command.INSERT ? insert(actions.get(0)) : act(match());
                }
                if (changed) {
                    return true;
                }
            }
            return false;
        }

        private Match match() {
            if (!current.exists(frame)) {
                return Match.SOURCE_ONLY;
            }
            return source != null && source.evaluate(frame) == null ? Match.TARGET_ONLY : Match.MATCHED;
        }

        /** Takes the first action that applies, and returns whether it changed a row. */
        private boolean act(Match match) {
            for (int i = 0; i < actions.size(); i++) {
                RowAction action = actions.get(i);
                if (action.match == match && action.applies(frame)) {
                    return switch (action.command) {
                        case INSERT -> insert(action);
                        case UPDATE, DELETE ->
                            switch (relation.kind()) {
                                case VIEW -> changeView(action);
                                case SYSTEM -> changeDefinition(action);
                                default -> change(action, match);
                            };
                        case NOTHING, MERGE -> false;
                    };
                }
            }
            return false;
        }

        private boolean insert(RowAction action) {
            Written prepared = target.prepareInsert(action.newRow(frame), policyOn(Command.INSERT));
            StoredTable table = prepared == null ? null : prepared.table;
            if (prepared == null || table == null) {
                return report(Command.INSERT, null, prepared);
            }
            while (upsert != null) {
                StoredRow conflict = table.findConflict(prepared.row, upsert.isArbiter);
                if (conflict == null) {
                    break;
                } else if (upsert.action.command == Command.NOTHING) {
                    return false;
                } else if (requireNonNull(written).contains(conflict.row())) {
                    throw secondTime("ON CONFLICT DO UPDATE")
                            .hint(
                                    "Ensure that no rows proposed for insertion within the same command have duplicate constrained values.");
                } else if (table.lock(conflict.rowId(), conflict.row(), table.lockFor(upsert.action.assigned), true)
                        == RowStatus.UNCHANGED) {
                    return updateInstead(upsert, table, conflict, prepared);
                }
            }
            return report(Command.INSERT, null, target.completeInsert(prepared));
        }

        private boolean updateInstead(Upsert clause, StoredTable table, StoredRow existing, Written proposed) {
            current.load(frame, table, existing.rowId(), existing.row());
            clause.excluded.load(frame, table.relation().oid(), existing.rowId(), target.asNamed(table, proposed.row));
            SqlException refusal = refusalOf(Command.UPDATE, table, existing.rowId(), existing.row());
            if (refusal != null) {
                return passOver(clause.action, refusal);
            } else if (!clause.action.applies(frame)) {
                return false;
            }
            @Nullable Object[] changed = changed(clause.action, table, existing.row());
            table.lock(existing.rowId(), existing.row(), table.lockFor(existing.row(), changed), true);
            if (images != null) {
                images.noteOldVersion(frame, table, existing.rowId());
            }
            Written updated = target.update(
                    table, existing.rowId(), existing.row(), changed, clause.action.assigned, policyOn(Command.UPDATE));
            if (updated != null && updated.table != table) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "invalid ON UPDATE specification")
                        .detail("The result tuple would appear in a different partition than the original tuple.");
            }
            if (updated != null) {
                table.showLock(updated.rowId);
            }
            return report(Command.UPDATE, new Written(table, existing.rowId(), existing.row()), updated);
        }

        private boolean change(RowAction action, Match match) {
            StoredTable table = current.table(frame, writes);
            long id = current.id(frame);
            @Nullable Object[] seen = current.row(frame);
            SqlException refusal = refusalOf(action.command, table, id, seen);
            if (refusal != null) {
                throw refusal;
            }
            @Nullable Object[] changed = action.command == Command.UPDATE ? changed(action, table, seen) : null;
            RowStatus status =
                    table.lockToChange(id, seen, changed == null ? RowLockMode.UPDATE : table.lockFor(seen, changed));
            if (status == RowStatus.UNCHANGED) {
                if (images != null) {
                    images.noteOldVersion(frame, table, id);
                }
                return report(
                        action.command,
                        images == null ? null : new Written(table, id, seen),
                        changed == null
                                ? target.delete(table, id, seen)
                                : target.update(table, id, seen, changed, action.assigned, policyOn(Command.UPDATE)));
            } else if (status == RowStatus.UPDATED) {
                current.reload(frame, table);
                if (match == Match.TARGET_ONLY || requireNonNull(condition).holds(frame)) {
                    return act(match);
                }
                // The pair has come apart, and each of the two rows is now one without a partner.
                sourceIsPending = command == Command.MERGE;
                return sourceIsPending && act(Match.TARGET_ONLY);
            } else if (status != RowStatus.DELETED && table.wasChangedByTrigger(id)) {
                throw table.changedByTrigger(action.event());
            } else if (command == Command.MERGE && status != RowStatus.DELETED) {
                throw secondTime("MERGE").hint("Ensure that not more than one source row matches any one target row.");
            }
            // It is gone, or an earlier row of the join has already changed it.
            return command == Command.MERGE && match == Match.MATCHED && act(Match.SOURCE_ONLY);
        }

        private @Nullable SqlException refusalOf(Command done, StoredTable table, long rowId, @Nullable Object[] row) {
            return images == null
                    ? null
                    : images.refusalOfExisting(frame, target, done, new Written(table, rowId, row));
        }

        /** As in PostgreSQL, a hidden row is no error if the action's condition leaves it out. An error in that condition could show the row. */
        private boolean passOver(RowAction action, SqlException refusal) {
            try {
                if (!action.applies(frame)) {
                    return false;
                }
            } catch (SqlException e) {
                throw e.is(SqlState.QUERY_CANCELED) ? e : refusal;
            }
            throw refusal;
        }

        private Consumer<Written> policyOn(Command done) {
            return images == null ? WriteTarget.NO_POLICY : row -> images.requireAllowed(frame, target, done, row);
        }

        private boolean changeView(RowAction action) {
            @Nullable Object[] old = frame.save(viewColumns);
            @Nullable
            Object[] changed = action.command == Command.UPDATE ? action.changed(frame, old, old.length, null) : null;
            return report(
                    action.command,
                    new Written(null, TableWriter.NEW_ROW, old),
                    target.insteadOf(action.event(), old, changed, action.assigned));
        }

        private boolean changeDefinition(RowAction action) {
            @Nullable Object[] old = current.row(frame);
            @Nullable
            Object[] changed = action.command == Command.UPDATE ? action.changed(frame, old, old.length, null) : null;
            return frame.session.systemTables().change(relation, old, changed)
                    && report(
                            action.command,
                            new Written(null, TableWriter.NEW_ROW, old),
                            new Written(null, TableWriter.NEW_ROW, changed == null ? old : changed));
        }

        private @Nullable Object[] changed(RowAction action, StoredTable table, @Nullable Object[] row) {
            return action.changed(
                    frame,
                    row,
                    table.relation().columns().size(),
                    table.relation().oid() == relation.oid() ? null : target.columnsIn(table));
        }

        private boolean report(Command done, @Nullable Written old, @Nullable Written result) {
            if (result != null && written != null) {
                written.add(result.row);
            }
            if (result != null && images != null) {
                images.show(frame, target, done, old, result);
            }
            return result != null;
        }
    }

    private static SqlException secondTime(String statement) {
        return new SqlException(
                SqlState.CARDINALITY_VIOLATION, "%s command cannot affect row a second time", statement);
    }
}
