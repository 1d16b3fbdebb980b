package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.builtin.Types;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Changes arrays in place while nothing but their variables can see them, so that filling one in a loop takes linear time. The first
 * change makes a copy, which the variable then owns until an expression or a statement could keep a reference to it.
 */
final class OwnedArrays {
    /** The value that a variable had when it was last changed here, and the Java array inside that. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Owned(ArrayValue value, @Nullable Object[] buffer) {}

    private final @Nullable Object[] values;
    private @Nullable Owned @Nullable [] owned;

    OwnedArrays(@Nullable Object[] values) {
        this.values = values;
    }

    /** The slots of the arrays that an expression could keep. Reading an element keeps nothing, nor does a built-in that gives a number. */
    static int[] exposedBy(Expr expression) {
        BitSet slots = new BitSet();
        collect(expression, slots);
        return slots.stream().toArray();
    }

    private static void collect(Expr node, BitSet slots) {
        if (node instanceof Expr.Parameter variable && variable.type() instanceof ArrayType) {
            slots.set(variable.index());
        }
        boolean onlyReads = (node instanceof Expr.Subscript part && !part.slice() && part.replacement() == null)
                || (node instanceof Expr.Call call
                        && call.callee().oid() < CatalogObject.FIRST_USER_OID
                        && call.callee().volatility() == Volatility.IMMUTABLE
                        && call.type().equals(Types.INT4));
        for (Expr operand : Trees.children(node)) {
            if (!onlyReads || !(operand instanceof Expr.Parameter)) {
                collect(operand, slots);
            }
        }
    }

    /** Gives up the arrays in some slots, because others are about to see them. */
    void share(int[] slots) {
        for (int slot : slots) {
            share(slot);
        }
    }

    void shareAll() {
        for (int slot = 0; owned != null && slot < values.length; slot++) {
            share(slot);
        }
    }

    /** Whether {@link #append} can be used. */
    boolean canAppend(int slot) {
        return values[slot] instanceof ArrayValue array
                && array.dimensions().length == 1
                && array.size() < ArrayValue.MAX_ELEMENTS
                && array.upperBound(0) < Integer.MAX_VALUE - 1;
    }

    void append(int slot, @Nullable Object element) {
        ArrayValue array = (ArrayValue) requireNonNull(values[slot]);
        int size = array.size();
        @Nullable Object[] buffer = bufferOf(slot);
        if (buffer == null) {
            buffer = Arrays.copyOf(array.elements(), size + 1, Object[].class);
        } else if (buffer.length == size) {
            buffer = Arrays.copyOf(buffer, 2 * size);
        }
        buffer[size] = element;
        own(slot, new ArrayValue(buffer, new int[] {size + 1}, array.lowerBounds()), buffer);
    }

    /** Returns false, and does nothing, unless the subscripts name an element of the array or the place after its last. */
    boolean replace(int slot, @Nullable Object[] subscripts, @Nullable Object element) {
        if (!(values[slot] instanceof ArrayValue array) || array.dimensions().length != subscripts.length) {
            return false;
        }
        if (canAppend(slot) && subscripts[0] instanceof Integer index && index == array.upperBound(0) + 1) {
            append(slot, element);
            return true;
        }
        int offset = 0;
        for (int i = 0; i < subscripts.length; i++) {
            if (!(subscripts[i] instanceof Integer index)
                    || index < array.lowerBounds()[i]
                    || index > array.upperBound(i)) {
                return false;
            }
            offset = offset * array.dimensions()[i] + index - array.lowerBounds()[i];
        }
        @Nullable Object[] buffer = bufferOf(slot);
        if (buffer == null) {
            buffer = Arrays.copyOf(array.elements(), array.size(), Object[].class);
            own(slot, array.withElements(buffer), buffer);
        }
        buffer[offset] = element;
        return true;
    }

    /** Null unless the variable still has the array that it owns. */
    @SuppressWarnings("ReferenceEquality") // An equal array may be anybody's.
    private @Nullable Object @Nullable [] bufferOf(int slot) {
        Owned known = owned == null ? null : owned[slot];
        return known != null && known.value == values[slot] ? known.buffer : null;
    }

    private void own(int slot, ArrayValue value, @Nullable Object[] buffer) {
        if (owned == null) {
            owned = new Owned[values.length];
        }
        owned[slot] = new Owned(value, buffer);
        values[slot] = value;
    }

    private void share(int slot) {
        if (bufferOf(slot) != null && values[slot] instanceof ArrayValue array) {
            values[slot] = array.withElements(array.elements());
            requireNonNull(owned)[slot] = null;
        }
    }
}
