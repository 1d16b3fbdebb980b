package io.ingotdb.executor.operator;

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
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a changed row to RETURNING, and holds it against the statement's checks. */
final class RowImages {
    private final RowBinding result;
    private final RowBinding before;
    private final RowBinding after;
    private final int commandSlot;
    private final List<Modification.Check> checks;
    private final Evaluator[] conditions;

    RowImages(PlanCompiler compiler, Modification.Images images, List<Modification.Check> checks, BitSet needed) {
        result = new RowBinding(compiler.catalog, images.result(), needed);
        before = new RowBinding(compiler.catalog, images.before(), needed);
        after = new RowBinding(compiler.catalog, images.after(), needed);
        commandSlot = images.command().id();
        this.checks = checks;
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
        for (int i = 0; i < conditions.length; i++) {
            Modification.Check check = checks.get(i);
            if (check.commands().contains(command) && !conditions[i].holds(frame)) {
                throw check.kind() == Modification.Check.Kind.SECURITY
                        ? new SqlException(
                                SqlState.INSUFFICIENT_PRIVILEGE,
                                "new row violates row-level security policy for table \"%s\"",
                                check.relation())
                        : target.failingRow(
                                new SqlException(
                                        SqlState.WITH_CHECK_OPTION_VIOLATION,
                                        "new row violates check option for view \"%s\"",
                                        check.relation()),
                                written);
            }
        }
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
