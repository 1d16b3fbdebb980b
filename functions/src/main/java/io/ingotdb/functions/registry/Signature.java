package io.ingotdb.functions.registry;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The signature of a built-in routine, in the notation that its annotation documents. */
record Signature(String text, Map<String, SqlType> ownTypes) {
    private static final String ORDER_BY = "ORDER BY ";
    private static final String SETOF = "SETOF ";
    private static final String ARROW = ") -> ";

    Routine toRoutine(Header header, String flags, Routine.Body body) {
        int arrow = text.lastIndexOf(ARROW);
        String list = text.substring(text.indexOf('(') + 1, arrow);
        String result = text.substring(arrow + ARROW.length());
        int order = list.indexOf(ORDER_BY);
        List<Routine.Parameter> parameters = parameters(order < 0 ? list : list.substring(0, order));
        int direct = order < 0 ? 0 : parameters.size();
        if (order >= 0) {
            parameters.addAll(parameters(list.substring(order + ORDER_BY.length())));
        }
        Routine.Kind kind = switch (flags.charAt(0)) {
            case 'a' -> order < 0 ? Routine.Kind.AGGREGATE : Routine.Kind.ORDERED_SET_AGGREGATE;
            case 'w' -> Routine.Kind.WINDOW;
            default -> Routine.Kind.FUNCTION;
        };
        Volatility volatility = switch (flags.charAt(1)) {
            case 'v' -> Volatility.VOLATILE;
            case 's' -> Volatility.STABLE;
            default -> Volatility.IMMUTABLE;
        };
        // Any of the values for VARIADIC "any" may be NULL, whatever holds for the other parameters.
        boolean takesAnyValues = Lists.any(
                parameters,
                each -> each.mode() == Routine.Mode.VARIADIC && each.type().equals(Types.ANY));
        boolean returnsSet = result.startsWith(SETOF);
        SqlType returnType = type(returnsSet ? result.substring(SETOF.length()) : result);
        return new Routine(
                header,
                kind,
                List.copyOf(parameters),
                returnType,
                returnsSet,
                direct,
                volatility,
                flags.charAt(2) == 't' && !takesAnyValues,
                false,
                Map.of(),
                body);
    }

    private List<Routine.Parameter> parameters(String list) {
        List<Routine.Parameter> parameters = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= list.length() && !list.isBlank(); i++) {
            if (i == list.length() || (list.charAt(i) == ',' && !quoted)) {
                parameters.add(parameter(list.substring(start, i).strip()));
                start = i + 1;
            } else if (list.charAt(i) == '\'') {
                quoted = !quoted;
            }
        }
        return parameters;
    }

    private Routine.Parameter parameter(String declaration) {
        int equals = declaration.indexOf(" = ");
        String[] words = (equals < 0 ? declaration : declaration.substring(0, equals)).split(" ", -1);
        Routine.Mode mode = switch (words[0]) {
            case "VARIADIC" -> Routine.Mode.VARIADIC;
            case "OUT" -> Routine.Mode.OUT;
            default -> Routine.Mode.IN;
        };
        boolean named = words.length == (mode == Routine.Mode.IN ? 2 : 3);
        SqlType type = type(words[words.length - 1]);
        Expr defaultValue = equals < 0 ? null : constant(type, declaration.substring(equals + " = ".length()));
        return new Routine.Parameter(named ? words[words.length - 2] : "", type, mode, defaultValue);
    }

    private static Expr constant(SqlType type, String literal) {
        boolean isNull = literal.equals("NULL");
        return Expr.Constant.of(
                type,
                isNull ? null : type.parse(literal.substring(1, literal.length() - 1), PlainEnvironment.INSTANCE));
    }

    private SqlType type(String name) {
        String catalogName = name.endsWith("[]") ? "_" + name.substring(0, name.length() - 2) : name;
        SqlType type = ownTypes.getOrDefault(catalogName, Types.byName(catalogName));
        return requireNonNull(
                type == null ? Types.extension(catalogName) : type, () -> "no type " + name + " in " + text);
    }
}
