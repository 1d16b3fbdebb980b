package io.ingotdb.executor.operator;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.storage.xid.RowVersion;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a row of a relation into the slots of those of its variables that are needed. */
final class RowBinding {
    private static final int UNUSED = -1;

    private final Relation relation;
    private final int[] positions;
    private final int[] columns;
    private final int rowId;
    private final int tableOid;
    private final int wholeRow;
    private final List<Field> fields;

    /** The slots of {@code xmin}, {@code xmax}, {@code cmin} and {@code cmax}, or none if none of them is needed. */
    private final int[] versions;

    RowBinding(Catalog catalog, Source.Table table, BitSet needed) {
        relation = catalog.relation(table.relation());
        List<Var> variables = table.binding().columns();
        int[] wanted = new int[variables.size()];
        int count = 0;
        for (int i = 0; i < wanted.length; i++) {
            if (needed.get(variables.get(i).id())) {
                wanted[count++] = i;
            }
        }
        positions = Arrays.copyOf(wanted, count);
        columns = new int[count];
        Arrays.setAll(columns, i -> variables.get(positions[i]).id());
        rowId = slot(table.rowId(), needed);
        tableOid = slot(table.tableOid(), needed);
        wholeRow = slot(table.binding().row(), needed);
        fields = wholeRow == UNUSED ? List.of() : relation.fields();
        boolean needsVersion = false;
        for (Var variable : table.versions()) {
            needsVersion |= needed.get(variable.id());
        }
        versions = PlanCompiler.slots(needsVersion ? table.versions() : List.of());
    }

    /** The columns that are needed. */
    int[] positions() {
        return positions;
    }

    Relation relation() {
        return relation;
    }

    /** The row has the relation's columns, though perhaps not the last ones. It is stored in the given table. */
    void load(Frame frame, Integer table, long id, @Nullable Object[] row) {
        @Nullable Object[] slots = frame.slots;
        for (int i = 0; i < positions.length; i++) {
            slots[columns[i]] = positions[i] < row.length ? row[positions[i]] : null;
        }
        if (rowId != UNUSED) {
            slots[rowId] = id;
        }
        if (tableOid != UNUSED) {
            slots[tableOid] = table;
        }
        if (wholeRow != UNUSED) {
            slots[wholeRow] = new RowValue(relation.rowType(), fields, row);
        }
    }

    /** Whether {@link #load(Frame, RowVersion)} must follow the loading of a row. */
    boolean needsVersion() {
        return versions.length > 0;
    }

    void load(Frame frame, RowVersion version) {
        frame.restore(versions, new Object[] {version.xmin(), version.xmax(), version.command(), version.command()}, 0);
    }

    /** Whether no system column is needed, nor the whole row. */
    boolean needsOnlyColumns() {
        return rowId == UNUSED && tableOid == UNUSED && wholeRow == UNUSED && !needsVersion();
    }
    /** Loads one row from the values of the needed columns. */
    void load(Frame frame, @Nullable Object[][] values, int index) {
        for (int i = 0; i < columns.length; i++) {
            frame.slots[columns[i]] = values[i][index];
        }
    }
    /** Makes every variable NULL, for a row that does not exist. */
    void clear(Frame frame) {
        frame.clear(columns);
        frame.clear(versions);
        frame.clear(IntStream.of(rowId, tableOid, wholeRow)
                .filter(slot -> slot != UNUSED)
                .toArray());
    }

    private static int slot(Var variable, BitSet needed) {
        return needed.get(variable.id()) ? variable.id() : UNUSED;
    }
}
