package io.ingotdb.types.json;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.json.JsonLexer.Token;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.number.NumericType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one JSON text. Each step returns a {@link Jsonb} or a {@link Rejection}. */
public final class JsonReader {
    /** Deep enough for any document, and shallow enough for recursive code to walk the tree. */
    public static final int MAX_DEPTH = 1000;

    private final JsonLexer lexer;
    private final boolean building;
    private Token token;

    private JsonReader(String text, boolean building) {
        this.lexer = new JsonLexer(text, building);
        this.building = building;
        this.token = lexer.next();
    }

    /** Returns a {@link Jsonb} or a {@link Rejection}. Of duplicate keys, the last wins. */
    public static Object read(String text) {
        return new JsonReader(text, true).document();
    }

    /** Checks the syntax alone. Returns null if it is valid. */
    public static @Nullable Rejection validate(String text) {
        return new JsonReader(text, false).document() instanceof Rejection rejection ? rejection : null;
    }

    public static Rejection tooDeep() {
        return Rejection.of(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded");
    }

    private Object document() {
        Object value = value(0);
        return value instanceof Rejection || token == Token.END ? value : expected("end of input");
    }

    private Object value(int depth) {
        if (depth > MAX_DEPTH) {
            return tooDeep();
        }
        if (accept(Token.OPEN_ARRAY)) {
            return array(depth);
        }
        if (accept(Token.OPEN_OBJECT)) {
            return object(depth);
        }
        Object scalar = switch (token) {
            case STRING -> building ? new Jsonb.JsonString(lexer.string()) : Jsonb.NULL;
            case NUMBER -> building ? NumericType.valueOf(lexer.source()) : Jsonb.NULL;
            case TRUE -> Jsonb.TRUE;
            case FALSE -> Jsonb.FALSE;
            case NULL -> Jsonb.NULL;
            default -> expected("JSON value");
        };
        token = lexer.next();
        return scalar instanceof Numeric number ? new Jsonb.JsonNumber(number) : scalar;
    }

    private Object array(int depth) {
        List<Jsonb> elements = new ArrayList<>();
        if (token != Token.CLOSE_ARRAY) {
            do {
                Object element = value(depth + 1);
                if (element instanceof Rejection) {
                    return element;
                }
                elements.add((Jsonb) element);
            } while (accept(Token.COMMA));
        }
        return accept(Token.CLOSE_ARRAY) ? new Jsonb.JsonArray(List.copyOf(elements)) : expected("\",\" or \"]\"");
    }

    private Object object(int depth) {
        Map<String, Jsonb> members = new HashMap<>();
        if (token != Token.CLOSE_OBJECT) {
            do {
                String key = lexer.string();
                if (!accept(Token.STRING)) {
                    return expected(members.isEmpty() ? "string or \"}\"" : "string");
                }
                Object member = accept(Token.COLON) ? value(depth + 1) : expected("\":\"");
                if (member instanceof Rejection) {
                    return member;
                }
                members.put(key, (Jsonb) member);
            } while (accept(Token.COMMA));
        }
        if (!accept(Token.CLOSE_OBJECT)) {
            return expected("\",\" or \"}\"");
        }
        return building ? Jsonb.JsonObject.of(members) : Jsonb.NULL;
    }

    private boolean accept(Token wanted) {
        if (token != wanted) {
            return false;
        }
        token = lexer.next();
        return true;
    }

    private Rejection expected(String wanted) {
        return switch (token) {
            case INVALID -> lexer.problem();
            case END -> JsonLexer.invalid("The input string ended unexpectedly.");
            default -> JsonLexer.invalid("Expected %s, but found \"%s\".", wanted, lexer.source());
        };
    }
}
