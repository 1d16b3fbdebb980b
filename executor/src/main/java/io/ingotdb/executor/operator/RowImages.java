package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.write.StoredTable;
import io.ingotdb.executor.write.WriteTarget;
import io.ingotdb.executor.write.Written;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a changed row to RETURNING, and holds it against the statement's policies and check options. */
final class RowImages {
    private final RowBinding result;
    private final RowBinding before;
    private final RowBinding after;
    private final int commandSlot;
    private final boolean isMerge;
    private final List<Modification.Check> checks;
    private final Evaluator[] conditions;

    RowImages(PlanCompiler compiler, Modification statement, BitSet needed) {
        Modification.Images images = requireNonNull(statement.images());
        isMerge = statement.command() == Command.MERGE;
        result = new RowBinding(compiler.catalog, images.result(), needed);
        before = new RowBinding(compiler.catalog, images.before(), needed);
        after = new RowBinding(compiler.catalog, images.after(), needed);
        commandSlot = images.command().id();
        checks = statement.checks();
        conditions = compiler.expressions.compileAll(Lists.map(checks, Modification.Check::condition));
    }

    /** Call it before a stored row is changed, while its version can still be had. */
    void noteOldVersion(Frame frame, StoredTable table, long rowId) {
        if (before.needsVersion()) {
            before.load(frame, table.version(rowId));
        }
        if (result.needsVersion()) {
            result.load(frame, table.version(rowId));
        }
    }

    /** @param written the new row, or the deleted one */
    void show(Frame frame, WriteTarget target, Command command, @Nullable Written old, Written written) {
        frame.slots[commandSlot] = command.name();
        load(frame, target, result, written);
        load(frame, target, before, old);
        load(frame, target, after, command == Command.DELETE ? null : written);
        if (command != Command.DELETE && written.table != null) {
            for (RowBinding binding : List.of(result, after)) {
                if (binding.needsVersion()) {
                    binding.load(frame, written.table.version(written.rowId));
                }
            }
        }
        Modification.Check failed =
                firstFailed(frame, command, Modification.Check.Kind.LOCAL_VIEW, Modification.Check.Kind.CASCADED_VIEW);
        if (failed != null) {
            throw target.failingRow(
                    new SqlException(
                            SqlState.WITH_CHECK_OPTION_VIOLATION,
                            "new row violates check option for view \"%s\"",
                            failed.relation()),
                    written);
        }
    }

    /** The error for a row that the policies do not let the statement change, or null. Nothing else may be evaluated on such a row. */
    @Nullable
    SqlException refusalOfExisting(Frame frame, WriteTarget target, Command command, Written row) {
        if (checks.isEmpty()) {
            return null;
        }
        load(frame, target, before, row);
        Modification.Check failed = firstFailed(frame, command, Modification.Check.Kind.EXISTING_ROW_SECURITY);
        if (failed == null) {
            return null;
        }
        return new SqlException(
                SqlState.INSUFFICIENT_PRIVILEGE,
                "%s row violates row-level security policy (USING expression) for table \"%s\"",
                isMerge ? "target" : "new",
                failed.relation());
    }

    /** Holds a new row against the policies. That comes before the constraints, whose errors would tell of hidden rows. */
    void requireAllowed(Frame frame, WriteTarget target, Command command, Written row) {
        if (checks.isEmpty()) {
            return;
        }
        load(frame, target, after, row);
        Modification.Check failed = firstFailed(frame, command, Modification.Check.Kind.SECURITY);
        if (failed != null) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "new row violates row-level security policy for table \"%s\"",
                    failed.relation());
        }
    }

    private Modification.@Nullable Check firstFailed(Frame frame, Command command, Modification.Check.Kind... kinds) {
        for (int i = 0; i < conditions.length; i++) {
            Modification.Check check = checks.get(i);
            if (check.commands().contains(command)
                    && Arrays.asList(kinds).contains(check.kind())
                    && !conditions[i].holds(frame)) {
                return check;
            }
        }
        return null;
    }

    private static void load(Frame frame, WriteTarget target, RowBinding binding, @Nullable Written row) {
        if (row == null) {
            binding.clear(frame);
        } else {
            binding.load(
                    frame,
                    (row.table == null ? binding.relation() : row.table.relation()).oid(),
                    row.rowId,
                    target.asNamed(row.table, row.row));
        }
    }
}
