package io.ingotdb.ddl.direct;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a label from an enum, provided that no row and no definition holds it. */
record LabelRemoval(Editor editor, EnumDefinition type, EnumLabel label) {
    void run() {
        editor.put(type.withLabels(Lists.filter(type.labels(), each -> each.oid() != label.oid())));
        for (CatalogObject object : editor.catalog().all(CatalogObject.class)) {
            if (Lists.any(Dependencies.constantsOf(object), constant -> isSpoiled(constant.type(), constant.value()))) {
                throw inUse(object);
            } else if (object instanceof Relation table && table.isStored()) {
                checkTable(table);
            }
        }
    }

    private void checkTable(Relation table) {
        Hierarchy.PartitionKey key = table.hierarchy().key();
        if (key != null && Lists.any(key.expressions(), part -> mayHoldLabel(part.type()))) {
            throw SqlException.unsupported("removing a label of an enum that partitions a table");
        }
        List<Integer> positions = Lists.filter(
                table.livePositions(),
                position -> mayHoldLabel(table.column(position).type()));
        if (positions.isEmpty()) {
            return;
        }
        editor.lock(table, LockMode.SHARE);
        for (RowCursor rows = editor.session.transaction().latest().scan(table.oid()); rows.next(); ) {
            editor.session.checkInterrupt();
            @Nullable Object[] row = rows.row();
            if (Lists.any(
                    positions,
                    position -> position < row.length
                            && isSpoiled(table.column(position).type(), row[position]))) {
                throw inUse(table);
            }
        }
    }

    /** A value that holds the label, however deep within it, can no longer be written as text. */
    private boolean isSpoiled(SqlType valueType, @Nullable Object value) {
        if (value == null || !mayHoldLabel(valueType)) {
            return false;
        }
        try {
            valueType.format(value, editor.session);
            return false;
        } catch (SqlException e) {
            if (!e.code().equals(SqlState.INVALID_BINARY_REPRESENTATION.code())) {
                throw e;
            }
            return true;
        }
    }

    private boolean mayHoldLabel(SqlType declared) {
        SqlType base = declared.base();
        if (base instanceof ArrayType array) {
            return mayHoldLabel(array.element());
        } else if (base instanceof MultirangeType multirange) {
            return mayHoldLabel(multirange.range());
        } else if (base instanceof RangeType range) {
            return mayHoldLabel(range.subtype());
        } else if (base instanceof CompositeType row) {
            return Lists.any(editor.session.fields(row), field -> !field.dropped() && mayHoldLabel(field.type()));
        }
        return base.oid() == type.oid() || base instanceof StructType || base instanceof MapType;
    }

    private SqlException inUse(CatalogObject user) {
        return new SqlException(
                SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                "cannot remove label \"%s\" of enum %s because %s uses it",
                label.label(),
                type.name(),
                new Descriptions(editor.session).of(user));
    }
}
