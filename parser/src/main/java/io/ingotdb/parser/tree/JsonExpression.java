package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL/JSON constructors, predicate and query functions. */
public sealed interface JsonExpression extends Expression {
    /** One method for each kind of SQL/JSON expression. */
    interface JsonVisitor<R> {
        R visitJsonObject(JsonObject node);

        R visitJsonArray(JsonArray node);

        R visitJsonArrayQuery(JsonArrayQuery node);

        R visitJsonObjectAggregate(JsonObjectAggregate node);

        R visitJsonArrayAggregate(JsonArrayAggregate node);

        R visitJsonParse(JsonParse node);

        R visitJsonScalar(JsonScalar node);

        R visitJsonSerialize(JsonSerialize node);

        R visitJsonTest(JsonTest node);

        R visitJsonQuery(JsonQuery node);
    }

    /** The ENCODING of a FORMAT clause. */
    enum Encoding {
        DEFAULT,
        UTF8,
        UTF16,
        UTF32
    }

    /** {@code FORMAT JSON [ENCODING name]} */
    record Format(Encoding encoding, int position) {}

    /** An input, with its FORMAT clause. */
    record Input(Expression expression, @Nullable Format format) {}

    /** {@code RETURNING type [FORMAT ...]} */
    record Output(TypeName type, @Nullable Format format) {}

    /** {@code key : value} */
    record Member(Expression key, Input value) {}

    /** An item of PASSING. */
    record Variable(String name, Input value) {}

    /** What happens ON EMPTY or ON ERROR. A bare EMPTY is EMPTY_ARRAY. */
    enum BehaviorKind {
        ERROR,
        NULL,
        TRUE,
        FALSE,
        UNKNOWN,
        EMPTY_ARRAY,
        EMPTY_OBJECT,
        DEFAULT
    }

    /** The value is present for DEFAULT. Any kind parses anywhere. */
    record Behavior(BehaviorKind kind, @Nullable Expression value, int position) {}

    /** The WRAPPER clause. */
    enum Wrapper {
        UNSPECIFIED,
        NONE,
        CONDITIONAL,
        UNCONDITIONAL
    }

    /** The QUOTES clause. */
    enum Quotes {
        UNSPECIFIED,
        KEEP,
        OMIT
    }

    /** How the outcome of a path becomes a result. */
    record Handling(
            Wrapper wrapper,
            Quotes quotes,
            @Nullable Behavior onEmpty,
            @Nullable Behavior onError) {}

    /** What IS JSON asks for. */
    enum ItemType {
        VALUE,
        OBJECT,
        ARRAY,
        SCALAR
    }

    /** The query functions. */
    enum QueryKind {
        JSON_EXISTS,
        JSON_QUERY,
        JSON_VALUE
    }

    record JsonObject(
            List<Member> members,
            boolean absentOnNull,
            boolean uniqueKeys,
            @Nullable Output output,
            int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonObject(this);
        }
    }

    record JsonArray(
            List<Input> elements,
            boolean absentOnNull,
            @Nullable Output output,
            int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonArray(this);
        }
    }

    record JsonArrayQuery(
            Query query, @Nullable Format format, @Nullable Output output, int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonArrayQuery(this);
        }
    }

    record JsonObjectAggregate(
            Member member,
            boolean absentOnNull,
            boolean uniqueKeys,
            @Nullable Output output,
            @Nullable Expression filter,
            @Nullable Window over,
            int position)
            implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonObjectAggregate(this);
        }
    }

    record JsonArrayAggregate(
            Input element,
            List<SortKey> orderBy,
            boolean absentOnNull,
            @Nullable Output output,
            @Nullable Expression filter,
            @Nullable Window over,
            int position)
            implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonArrayAggregate(this);
        }
    }

    /** {@code JSON(text)} */
    record JsonParse(Input input, boolean uniqueKeys, int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonParse(this);
        }
    }

    record JsonScalar(Expression operand, int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonScalar(this);
        }
    }

    record JsonSerialize(Input input, @Nullable Output output, int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonSerialize(this);
        }
    }

    /** {@code IS JSON}. IS NOT JSON is a {@link Expression.Not} around it. */
    record JsonTest(Expression operand, ItemType type, boolean uniqueKeys, int position) implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonTest(this);
        }
    }

    record JsonQuery(
            QueryKind kind,
            Input document,
            Expression path,
            List<Variable> passing,
            @Nullable Output output,
            Handling handling,
            int position)
            implements JsonExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitJsonQuery(this);
        }
    }
}
