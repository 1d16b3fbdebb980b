package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.BitString;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.EmbeddingType;
import io.ingotdb.types.vector.SparseVector;
import java.util.function.IntBinaryOperator;

/** The distances between vectors, and between bit strings. As in pgvector, sums are of single precision. */
@PartOf("vector")
final class EmbeddingDistances {
    private EmbeddingDistances() {}

    /** How many partial sums a loop keeps, so that no addition waits for the one before it. */
    private static final int LANES = 4;

    /** The elements of two vectors, side by side. */
    static float[][] aligned(Call call, Object left, Object right) {
        EmbeddingType type = (EmbeddingType) call.argumentType(0).base();
        if (type.dimensions(left) != type.dimensions(right)) {
            throw new SqlException(
                    SqlState.DATA_EXCEPTION,
                    "different %s dimensions %d and %d",
                    type.name(),
                    type.dimensions(left),
                    type.dimensions(right));
        }
        return left instanceof SparseVector sparse
                ? sparse.alignedWith((SparseVector) right)
                : new float[][] {((DenseVector) left).elements(), ((DenseVector) right).elements()};
    }

    private static float dot(float[] a, float[] b) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + LANES <= a.length; i += LANES) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        float sum = (first + third) + (second + fourth);
        for (; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Builtin("vector_l2_squared_distance(vector, vector) -> float8")
    @Builtin("halfvec_l2_squared_distance(halfvec, halfvec) -> float8")
    @Builtin("sparsevec_l2_squared_distance(sparsevec, sparsevec) -> float8")
    static double squaredEuclidean(Call call, Object left, Object right) {
        float[][] pair = aligned(call, left, right);
        float[] difference = pair[0].clone();
        float[] subtracted = pair[1];
        for (int i = 0; i < difference.length; i++) {
            difference[i] -= subtracted[i];
        }
        return dot(difference, difference);
    }

    @Builtin(value = "l2_distance(vector, vector) -> float8", operator = "<->")
    @Builtin(value = "l2_distance(halfvec, halfvec) -> float8", operator = "<->")
    @Builtin(value = "l2_distance(sparsevec, sparsevec) -> float8", operator = "<->")
    static double euclidean(Call call, Object left, Object right) {
        return Math.sqrt(squaredEuclidean(call, left, right));
    }

    @Builtin("inner_product(vector, vector) -> float8")
    @Builtin("inner_product(halfvec, halfvec) -> float8")
    @Builtin("inner_product(sparsevec, sparsevec) -> float8")
    static double innerProduct(Call call, Object left, Object right) {
        float[][] pair = aligned(call, left, right);
        return dot(pair[0], pair[1]);
    }

    @Builtin(value = "vector_negative_inner_product(vector, vector) -> float8", operator = "<#>")
    @Builtin(value = "halfvec_negative_inner_product(halfvec, halfvec) -> float8", operator = "<#>")
    @Builtin(value = "sparsevec_negative_inner_product(sparsevec, sparsevec) -> float8", operator = "<#>")
    static double negativeInnerProduct(Call call, Object left, Object right) {
        return -innerProduct(call, left, right);
    }

    @Builtin(value = "cosine_distance(vector, vector) -> float8", operator = "<=>")
    @Builtin(value = "cosine_distance(halfvec, halfvec) -> float8", operator = "<=>")
    @Builtin(value = "cosine_distance(sparsevec, sparsevec) -> float8", operator = "<=>")
    static double cosine(Call call, Object left, Object right) {
        float[][] pair = aligned(call, left, right);
        return 1 - asCosine(dot(pair[0], pair[1]) / Math.sqrt((double) dot(pair[0], pair[0]) * dot(pair[1], pair[1])));
    }

    /** The angle between two unit vectors, in half turns. */
    @Builtin("vector_spherical_distance(vector, vector) -> float8")
    @Builtin("halfvec_spherical_distance(halfvec, halfvec) -> float8")
    static double spherical(Call call, Object left, Object right) {
        return Math.acos(asCosine(innerProduct(call, left, right))) / Math.PI;
    }

    private static double asCosine(double rounded) {
        return Math.max(-1, Math.min(1, rounded));
    }

    @Builtin(value = "l1_distance(vector, vector) -> float8", operator = "<+>")
    @Builtin(value = "l1_distance(halfvec, halfvec) -> float8", operator = "<+>")
    @Builtin(value = "l1_distance(sparsevec, sparsevec) -> float8", operator = "<+>")
    static double taxicab(Call call, Object left, Object right) {
        float[][] pair = aligned(call, left, right);
        float sum = 0;
        for (int i = 0; i < pair[0].length; i++) {
            sum += Math.abs(pair[0][i] - pair[1][i]);
        }
        return sum;
    }

    @Builtin(value = "hamming_distance(bit, bit) -> float8", operator = "<~>")
    static double hamming(BitString left, BitString right) {
        return count(left, right, (a, b) -> a ^ b);
    }

    @Builtin(value = "jaccard_distance(bit, bit) -> float8", operator = "<%>")
    static double jaccard(BitString left, BitString right) {
        double shared = count(left, right, (a, b) -> a & b);
        return shared == 0 ? 1 : 1 - shared / count(left, right, (a, b) -> a | b);
    }

    private static int count(BitString left, BitString right, IntBinaryOperator combine) {
        String a = left.digits();
        String b = right.digits();
        if (a.length() != b.length()) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "different bit lengths %d and %d", a.length(), b.length());
        }
        int count = 0;
        for (int i = 0; i < a.length(); i++) {
            count += combine.applyAsInt(a.charAt(i) - '0', b.charAt(i) - '0');
        }
        return count;
    }
}
