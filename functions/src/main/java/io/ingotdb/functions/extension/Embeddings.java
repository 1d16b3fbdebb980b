package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.DenseVectorType;
import io.ingotdb.types.vector.EmbeddingType;
import io.ingotdb.types.vector.SparseVector;
import io.ingotdb.types.vector.SparseVectorType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** {@code vector}, which is pgvector: its declaration and its casts. */
@PartOf("vector")
final class Embeddings {
    private Embeddings() {}

    private static final int MOST_INDEXED_BITS = 64_000;

    static Bundle bundle() {
        Bundle bundle = new Bundle("vector", "0.8.1", "vector data type and ivfflat and hnsw access methods")
                .forSuperusers()
                .type("vector", "vector_", DenseVectorType::ofSingles)
                .type("halfvec", "halfvec_", DenseVectorType::ofHalves)
                .type("sparsevec", "sparsevec_", SparseVectorType::new)
                .cast("vector", "_float4", CastContext.IMPLICIT, "vector_to_float4")
                .cast("vector", "halfvec", CastContext.IMPLICIT, "vector_to_halfvec")
                .cast("vector", "sparsevec", CastContext.IMPLICIT, "vector_to_sparsevec")
                .cast("halfvec", "_float4", CastContext.ASSIGNMENT, "halfvec_to_float4")
                .cast("halfvec", "vector", CastContext.ASSIGNMENT, "halfvec_to_vector")
                .cast("halfvec", "sparsevec", CastContext.IMPLICIT, "halfvec_to_sparsevec")
                .cast("sparsevec", "vector", CastContext.ASSIGNMENT, "sparsevec_to_vector")
                .cast("sparsevec", "halfvec", CastContext.ASSIGNMENT, "sparsevec_to_halfvec")
                .indexMethod(IndexMethod.IVFFLAT, Embeddings::checkLists)
                .indexMethod(IndexMethod.HNSW, Embeddings::checkGraph);
        for (String type : bundle.typeNames()) {
            bundle.ordered(type);
            for (String array : List.of("_int4", "_float4", "_float8", "_numeric")) {
                bundle.cast(array, type, CastContext.ASSIGNMENT, "array_to_" + type);
            }
        }
        return bundle;
    }

    private static void checkLists(Map<String, String> written, SqlType type, int modifier) {
        IndexOptions options = new IndexOptions(written);
        options.requireOnly("lists"::equals);
        options.integer("lists", 100, 1, 32_768);
        checkColumn("ivfflat", type, modifier);
    }

    private static void checkGraph(Map<String, String> written, SqlType type, int modifier) {
        IndexOptions options = new IndexOptions(written);
        options.requireOnly(Set.of("m", "ef_construction")::contains);
        int neighbours = options.neighbours();
        int candidates = options.buildBreadth();
        checkColumn("hnsw", type, modifier);
        if (candidates < 2 * neighbours) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "ef_construction must be greater than or equal to 2 * m");
        }
    }

    private static void checkColumn(String method, SqlType type, int dimensions) {
        int most = type instanceof EmbeddingType vectors ? vectors.mostIndexed() : MOST_INDEXED_BITS;
        if (type.equals(Types.VARBIT)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "type not supported for %s index", method);
        } else if (dimensions < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "column does not have dimensions");
        } else if (dimensions > most) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "column cannot have more than %d dimensions for %s index",
                    most,
                    method);
        }
    }

    @Builtin("vector(vector, int4, bool) -> vector")
    @Builtin("halfvec(halfvec, int4, bool) -> halfvec")
    @Builtin("sparsevec(sparsevec, int4, bool) -> sparsevec")
    static Object fit(Call call, Object vector, int modifier, boolean explicit) {
        return Rejection.orThrow(call.resultType().applyModifier(vector, modifier, explicit));
    }

    @Builtin("array_to_vector(int4[], int4, bool) -> vector")
    @Builtin("array_to_vector(float4[], int4, bool) -> vector")
    @Builtin("array_to_vector(float8[], int4, bool) -> vector")
    @Builtin("array_to_vector(numeric[], int4, bool) -> vector")
    @Builtin("array_to_halfvec(int4[], int4, bool) -> halfvec")
    @Builtin("array_to_halfvec(float4[], int4, bool) -> halfvec")
    @Builtin("array_to_halfvec(float8[], int4, bool) -> halfvec")
    @Builtin("array_to_halfvec(numeric[], int4, bool) -> halfvec")
    @Builtin("array_to_sparsevec(int4[], int4, bool) -> sparsevec")
    @Builtin("array_to_sparsevec(float4[], int4, bool) -> sparsevec")
    @Builtin("array_to_sparsevec(float8[], int4, bool) -> sparsevec")
    @Builtin("array_to_sparsevec(numeric[], int4, bool) -> sparsevec")
    static Object ofArray(Call call, ArrayValue array, int modifier, boolean explicit) {
        if (array.dimensions().length > 1) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "array must be 1-D");
        }
        float[] elements = new float[array.size()];
        for (int i = 0; i < elements.length; i++) {
            Object element = array.get(i);
            if (element == null) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "array must not contain nulls");
            }
            elements[i] = element instanceof Number number
                    ? number.floatValue()
                    : (Float) Types.FLOAT4.parse(element.toString(), call.session());
        }
        return fit(call, ((EmbeddingType) call.resultType()).of(elements), modifier, explicit);
    }

    @Builtin("vector_to_float4(vector, int4, bool) -> float4[]")
    @Builtin("halfvec_to_float4(halfvec, int4, bool) -> float4[]")
    static ArrayValue toArray(DenseVector vector, int modifier, boolean explicit) {
        return ArrayValue.of(IntStream.range(0, vector.dimensions())
                .mapToObj(i -> vector.elements()[i])
                .toList());
    }

    @Builtin("vector_to_halfvec(vector, int4, bool) -> halfvec")
    @Builtin("halfvec_to_vector(halfvec, int4, bool) -> vector")
    @Builtin("vector_to_sparsevec(vector, int4, bool) -> sparsevec")
    @Builtin("halfvec_to_sparsevec(halfvec, int4, bool) -> sparsevec")
    static Object ofDense(Call call, DenseVector vector, int modifier, boolean explicit) {
        return fit(
                call, ((EmbeddingType) call.resultType()).of(vector.elements().clone()), modifier, explicit);
    }

    @Builtin("sparsevec_to_vector(sparsevec, int4, bool) -> vector")
    @Builtin("sparsevec_to_halfvec(sparsevec, int4, bool) -> halfvec")
    static Object ofSparse(Call call, SparseVector vector, int modifier, boolean explicit) {
        EmbeddingType type = (EmbeddingType) call.resultType();
        float[] elements = new float[type.checkedDimensions(vector.dimensions())];
        for (int i = 0; i < vector.indexes().length; i++) {
            elements[vector.indexes()[i]] = vector.values()[i];
        }
        return fit(call, type.of(elements), modifier, explicit);
    }
}
