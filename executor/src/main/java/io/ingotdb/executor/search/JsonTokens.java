package io.ingotdb.executor.search;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.JsonPath;
import io.ingotdb.types.jsonpath.PathNode;
import io.ingotdb.types.jsonpath.PathStep;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@code jsonb} has a token for each scalar together with the keys that lead to it, and one for each outermost key or
 * string. Arrays are no part of a path, since containment and lax paths both look through them.
 */
final class JsonTokens implements KeyScheme.OfTokens {
    private static final long ROOT = 1;
    private static final long EXISTS = 2;

    @Override
    public void tokens(Object value, LongConsumer tokens) {
        Jsonb json = (Jsonb) value;
        scalars(json, ROOT, tokens);
        if (json instanceof Jsonb.JsonObject object) {
            object.keys().forEach(key -> tokens.accept(existence(key)));
            return;
        }
        for (Jsonb element : json instanceof Jsonb.JsonArray array ? array.elements() : List.of(json)) {
            if (element instanceof Jsonb.JsonString string) {
                tokens.accept(existence(string.value()));
            }
        }
    }

    @Override
    public TokenQuery query(String operator, Object operand, FunctionContext session) {
        return switch (operator) {
            case "@>" -> TokenQuery.all(each(operand));
            case "?" -> TokenQuery.of(existence((String) operand));
            case "?|" -> TokenQuery.any(keys((ArrayValue) operand, JsonTokens::existence));
            case "?&" -> TokenQuery.all(keys((ArrayValue) operand, JsonTokens::existence));
            case "@?" -> reaching(((JsonPath) operand).expression(), null, null);
            default -> holding(((JsonPath) operand).expression(), null);
        };
    }

    /** A query for each text of an array. */
    static List<TokenQuery> keys(ArrayValue texts, ToLongFunction<String> token) {
        List<TokenQuery> queries = new ArrayList<>();
        for (Object key : texts.elements()) {
            if (key != null) {
                queries.add(TokenQuery.of(token.applyAsLong((String) key)));
            }
        }
        return queries;
    }

    private static void scalars(Jsonb json, long path, LongConsumer tokens) {
        if (json instanceof Jsonb.JsonObject object) {
            for (int i = 0; i < object.keys().size(); i++) {
                scalars(
                        object.values().get(i),
                        KeyScheme.mix(path, object.keys().get(i).hashCode()),
                        tokens);
            }
        } else if (json instanceof Jsonb.JsonArray array) {
            array.elements().forEach(element -> scalars(element, path, tokens));
        } else {
            tokens.accept(KeyScheme.mix(path, json.hashCode()));
        }
    }

    private static long existence(String key) {
        return KeyScheme.mix(EXISTS, key.hashCode());
    }

    /** What it takes for a predicate to be true. {@code current} is the path of {@code @}, if that is known. */
    private static TokenQuery holding(PathNode predicate, @Nullable Long current) {
        if (predicate instanceof PathNode.Check check && check.kind() == PathNode.CheckKind.EXISTS) {
            return reaching(check.operand(), current, null);
        }
        if (!(predicate instanceof PathNode.Binary binary)) {
            return TokenQuery.EVERYTHING;
        }
        if (binary.operator() == PathNode.Operator.AND || binary.operator() == PathNode.Operator.OR) {
            List<TokenQuery> sides = List.of(holding(binary.left(), current), holding(binary.right(), current));
            return binary.operator() == PathNode.Operator.AND ? TokenQuery.all(sides) : TokenQuery.any(sides);
        } else if (binary.operator() != PathNode.Operator.EQUAL) {
            return TokenQuery.EVERYTHING;
        } else if (binary.right() instanceof PathNode.Literal literal) {
            return reaching(binary.left(), current, literal.value());
        }
        return binary.left() instanceof PathNode.Literal literal
                ? reaching(binary.right(), current, literal.value())
                : TokenQuery.EVERYTHING;
    }

    /** What it takes for an expression to give an item, which must equal the scalar if there is one. */
    private static TokenQuery reaching(PathNode expression, @Nullable Long current, @Nullable Jsonb scalar) {
        PathNode start = expression instanceof PathNode.Chain chain ? chain.start() : expression;
        List<PathStep> steps = expression instanceof PathNode.Chain chain ? chain.steps() : List.of();
        Long path = null;
        if (start == PathNode.Context.ROOT) {
            path = ROOT;
        } else if (start == PathNode.Context.CURRENT) {
            path = current;
        }
        List<TokenQuery> needs = new ArrayList<>();
        for (PathStep step : steps) {
            if (step instanceof PathStep.Filter filter) {
                needs.add(holding(filter.predicate(), path));
            } else if (step instanceof PathStep.Member member && path != null) {
                path = KeyScheme.mix(path, member.key().hashCode());
            } else if (step != PathStep.Wildcard.ELEMENTS && !(step instanceof PathStep.Elements)) {
                path = null;
            }
        }
        if (path != null && scalar != null) {
            needs.add(TokenQuery.of(KeyScheme.mix(path, scalar.hashCode())));
        }
        return TokenQuery.all(needs);
    }
}
