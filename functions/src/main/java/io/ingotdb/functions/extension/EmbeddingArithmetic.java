package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.aggregate.Fold;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.CheckedFloats;
import io.ingotdb.types.string.BitString;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.DenseVectorType;
import io.ingotdb.types.vector.SparseVector;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions that make vectors from vectors, and their aggregates. */
@PartOf("vector")
final class EmbeddingArithmetic {
    private EmbeddingArithmetic() {}

    @Builtin("vector_dims(vector) -> int4")
    @Builtin("vector_dims(halfvec) -> int4")
    static int dimensions(DenseVector vector) {
        return vector.dimensions();
    }

    @Builtin("vector_norm(vector) -> float8")
    @Builtin("l2_norm(halfvec) -> float8")
    @Builtin("l2_norm(sparsevec) -> float8")
    static double norm(Object vector) {
        double sum = 0;
        for (double element : stored(vector)) {
            sum += element * element;
        }
        return Math.sqrt(sum);
    }

    private static float[] stored(Object vector) {
        return vector instanceof SparseVector sparse ? sparse.values() : ((DenseVector) vector).elements();
    }

    @Builtin("l2_normalize(vector) -> vector")
    @Builtin("l2_normalize(halfvec) -> halfvec")
    @Builtin("l2_normalize(sparsevec) -> sparsevec")
    static Object normalize(Call call, Object vector) {
        double norm = norm(vector);
        float[] elements = stored(vector);
        float[] scaled = new float[elements.length];
        for (int i = 0; norm > 0 && i < scaled.length; i++) {
            scaled[i] = (float) (elements[i] / norm);
        }
        return vector instanceof SparseVector sparse
                ? SparseVector.withoutZeros(sparse.dimensions(), sparse.indexes(), scaled)
                : type(call).of(scaled);
    }

    private static DenseVectorType type(Call call) {
        return (DenseVectorType) call.resultType();
    }

    @Builtin(value = "vector_add(vector, vector) -> vector", operator = "+")
    @Builtin(value = "halfvec_add(halfvec, halfvec) -> halfvec", operator = "+")
    static DenseVector add(Call call, DenseVector left, DenseVector right) {
        return combine(
                call, left, right, (a, b) -> CheckedFloats.checkedSum(type(call).round((float) (a + b)), a, b));
    }

    @Builtin(value = "vector_sub(vector, vector) -> vector", operator = "-")
    @Builtin(value = "halfvec_sub(halfvec, halfvec) -> halfvec", operator = "-")
    static DenseVector subtract(Call call, DenseVector left, DenseVector right) {
        return combine(
                call, left, right, (a, b) -> CheckedFloats.checkedSum(type(call).round((float) (a - b)), a, b));
    }

    @Builtin(value = "vector_mul(vector, vector) -> vector", operator = "*")
    @Builtin(value = "halfvec_mul(halfvec, halfvec) -> halfvec", operator = "*")
    static DenseVector multiply(Call call, DenseVector left, DenseVector right) {
        return combine(
                call,
                left,
                right,
                (a, b) -> CheckedFloats.checkedProduct(type(call).round((float) (a * b)), a, b));
    }

    private static DenseVector combine(Call call, DenseVector left, DenseVector right, DoubleBinaryOperator operation) {
        float[][] pair = EmbeddingDistances.aligned(call, left, right);
        float[] result = new float[left.dimensions()];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) operation.applyAsDouble(pair[0][i], pair[1][i]);
        }
        return new DenseVector(result);
    }

    @Builtin(value = "vector_concat(vector, vector) -> vector", operator = "||")
    @Builtin(value = "halfvec_concat(halfvec, halfvec) -> halfvec", operator = "||")
    static DenseVector concatenate(Call call, DenseVector left, DenseVector right) {
        float[] both = Arrays.copyOf(left.elements(), left.dimensions() + right.dimensions());
        System.arraycopy(right.elements(), 0, both, left.dimensions(), right.dimensions());
        return type(call).of(both);
    }

    @Builtin("subvector(vector, int4, int4) -> vector")
    @Builtin("subvector(halfvec, int4, int4) -> halfvec")
    static DenseVector slice(Call call, DenseVector vector, long start, long count) {
        int from = (int) Math.max(start, 1) - 1;
        int length = type(call).checkedDimensions(Math.min(start - 1 + count, vector.dimensions()) - from);
        return new DenseVector(Arrays.copyOfRange(vector.elements(), from, from + length));
    }

    @Builtin("binary_quantize(vector) -> bit")
    @Builtin("binary_quantize(halfvec) -> bit")
    static BitString signs(DenseVector vector) {
        StringBuilder digits = new StringBuilder();
        for (float element : vector.elements()) {
            digits.append(element > 0 ? '1' : '0');
        }
        return new BitString(digits.toString());
    }

    @Builtin("sum(vector) -> vector")
    @Builtin("sum(halfvec) -> halfvec")
    static Accumulator sum(Call call) {
        return new Fold<>(DenseVector.class, (total, vector) -> add(call, total, vector));
    }

    @Builtin("avg(vector) -> vector")
    @Builtin("avg(halfvec) -> halfvec")
    static Accumulator average(Call call) {
        return new Mean(type(call), new double[1]);
    }

    @Builtin("vector_accum(float8[], vector) -> float8[]")
    @Builtin("halfvec_accum(float8[], halfvec) -> float8[]")
    static ArrayValue accumulate(Call call, ArrayValue state, DenseVector vector) {
        return packed(Mean.added(unpacked(call, state), vector));
    }

    @Builtin("vector_combine(float8[], float8[]) -> float8[]")
    @Builtin("halfvec_combine(float8[], float8[]) -> float8[]")
    static ArrayValue merge(Call call, ArrayValue left, ArrayValue right) {
        double[] a = unpacked(call, left);
        double[] b = unpacked(call, right);
        if (a[0] == 0 || b[0] == 0) {
            return packed(a[0] == 0 ? b : a);
        } else if (a.length != b.length) {
            throw new SqlException(
                    SqlState.DATA_EXCEPTION, "expected %d dimensions, not %d", a.length - 1, b.length - 1);
        }
        Arrays.setAll(a, i -> CheckedFloats.plus(a[i], b[i]));
        return packed(a);
    }

    private static ArrayValue packed(double[] state) {
        return ArrayValue.of(Arrays.stream(state).boxed().toList());
    }

    @Builtin("vector_avg(float8[]) -> vector")
    @Builtin("halfvec_avg(float8[]) -> halfvec")
    static @Nullable Object finish(Call call, ArrayValue state) {
        return new Mean(type(call), unpacked(call, state)).result(new Object[0]);
    }

    private static double[] unpacked(Call call, ArrayValue state) {
        if (state.dimensions().length != 1 || state.hasNulls()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "%s: expected state array", call.name());
        }
        return Arrays.stream(state.elements()).mapToDouble(Double.class::cast).toArray();
    }

    /** Its state is the count, and then the sum in each dimension. */
    private static final class Mean implements Accumulator {
        private final DenseVectorType type;
        private double[] state;

        Mean(DenseVectorType type, double[] state) {
            this.type = type;
            this.state = state;
        }

        /** May change the state that it is given. */
        static double[] added(double[] before, DenseVector vector) {
            double[] state = before.length == 1 ? Arrays.copyOf(before, vector.dimensions() + 1) : before;
            if (state.length != vector.dimensions() + 1) {
                throw new SqlException(
                        SqlState.DATA_EXCEPTION,
                        "expected %d dimensions, not %d",
                        state.length - 1,
                        vector.dimensions());
            }
            state[0]++;
            for (int i = 1; i < state.length; i++) {
                state[i] += vector.elements()[i - 1];
            }
            return state;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof DenseVector vector) {
                state = added(state, vector);
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            float[] mean = new float[state.length - 1];
            for (int i = 0; i < mean.length; i++) {
                mean[i] = (float) (state[i + 1] / state[0]);
            }
            return state[0] == 0 ? null : type.of(mean);
        }
    }
}
