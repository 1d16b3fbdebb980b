package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;

/** Type names, with the standard's spellings translated to the catalog's names. */
public final class TypeNames {
    private static final int ALL_FIELDS = 0x7FFF;
    private static final List<String> FIELDS = List.of("year", "month", "day", "hour", "minute", "second");

    /** The bit of each of {@link #FIELDS} in an interval's type modifier. */
    private static final int[] FIELD_BITS = {1 << 2, 1 << 1, 1 << 3, 1 << 10, 1 << 11, 1 << 12};

    private TypeNames() {}

    public static TypeName type(Tokens in) {
        boolean setOf = in.accept("setof");
        TypeName type = withBounds(in, simple(in));
        return setOf ? type.asSet() : type;
    }

    /** Adds the array bounds that follow a type, if any do. */
    public static TypeName withBounds(Tokens in, TypeName type) {
        if (in.accept("array")) {
            int bound = TypeName.NO_BOUND;
            if (in.accept("[")) {
                bound = in.integer();
                in.expect("]");
            }
            return type.withArrayBounds(List.of(bound));
        }
        if (!in.at("[")) {
            return type;
        }
        List<Integer> bounds = new ArrayList<>(2);
        while (in.accept("[")) {
            bounds.add(in.at("]") ? TypeName.NO_BOUND : in.integer());
            in.expect("]");
        }
        return type.withArrayBounds(List.copyOf(bounds));
    }

    /** The type of a routine's parameter or result, which may be {@code table.column%TYPE}. */
    static TypeName routineType(Tokens in) {
        TypeName type = type(in);
        if (type.spelling() == null
                && type.name().parts().size() > 1
                && !type.isArray()
                && in.acceptPhrase("%", "type")) {
            return new TypeName(type.name(), null, List.of(), List.of(), List.of(), type.setOf(), true);
        }
        return type;
    }

    /** {@code name type [COLLATE collation]} */
    static TypeName.Field field(Tokens in) {
        int position = in.position();
        return new TypeName.Field(in.name(), type(in), Names.collation(in), position);
    }

    static TypeName simple(Tokens in) {
        if (atStandardType(in)) {
            return standard(in, false);
        }
        int position = in.position();
        if (in.extendedSyntax() && in.accept("long", "varchar")) {
            return system("text", "long varchar", List.of(), position);
        }
        if (in.extendedSyntax()
                && in.at("struct", "(")
                && in.peek(2).isLabel()
                && in.peek(3).isNonReserved()) {
            return struct(in);
        }
        if (in.extendedSyntax()
                && (in.at("map", "(") || in.at("checked", "("))
                && in.peek(2).isLabel()) {
            return ofTypes(in);
        }
        Token first = in.nextIf(in.peek().isTypeOrFunctionName());
        QualifiedName name = Names.continued(in, first.value(), position);
        String spelling = first.kind() == Token.Kind.WORD && name.parts().size() == 1 ? first.value() : null;
        return TypeName.of(name, spelling, modifiers(in));
    }

    private static TypeName struct(Tokens in) {
        QualifiedName name = QualifiedName.system("record", in.next().start());
        in.descend();
        List<TypeName.Field> fields = in.parenthesized(TypeNames::field);
        in.ascend();
        return new TypeName(name, "struct", List.of(), List.of(), fields, false, false);
    }

    /** {@code MAP(key, value)}, or {@code CHECKED(integer[3])}, an array whose length counts under every profile. */
    private static TypeName ofTypes(Tokens in) {
        Token word = in.next();
        in.descend();
        List<TypeName.Field> types = in.parenthesized(item -> new TypeName.Field("", type(item), null, word.start()));
        in.ascend();
        if (types.size() != (word.is("map") ? 2 : 1)) {
            throw in.error("syntax error", word);
        }
        return new TypeName(
                QualifiedName.system(word.value(), word.start()),
                word.value(),
                List.of(),
                List.of(),
                types,
                false,
                false);
    }

    static boolean atStandardType(Tokens in) {
        return switch (in.symbol()) {
            case "int",
                    "integer",
                    "smallint",
                    "bigint",
                    "real",
                    "float",
                    "decimal",
                    "dec",
                    "numeric",
                    "boolean",
                    "bit",
                    "character",
                    "char",
                    "varchar",
                    "national",
                    "nchar",
                    "timestamp",
                    "time",
                    "interval",
                    "json" -> true;
            case "double" -> in.peek(1).is("precision");
            default -> false;
        };
    }

    /** A type spelled with keywords. Before a literal, CHAR and BIT have no default length. */
    static TypeName standard(Tokens in, boolean beforeLiteral) {
        int position = in.position();
        String word = in.next().symbol();
        return switch (word) {
            case "int", "integer" -> system("int4", word, List.of(), position);
            case "smallint" -> system("int2", word, List.of(), position);
            case "bigint" -> system("int8", word, List.of(), position);
            case "real" -> system("float4", word, List.of(), position);
            case "boolean" -> system("bool", word, List.of(), position);
            case "json" -> system("json", word, List.of(), position);
            case "float" -> system(floatName(in), word, List.of(), position);
            case "double" -> {
                in.expect("precision");
                yield system("float8", "double precision", List.of(), position);
            }
            case "decimal", "dec", "numeric" -> system("numeric", word, modifiers(in), position);
            case "timestamp", "time" -> dateTime(in, word, position);
            case "interval" -> interval(in, position);
            default -> string(in, word, beforeLiteral, position);
        };
    }

    private static TypeName system(String name, String spelling, List<Expression> modifiers, int position) {
        return TypeName.of(QualifiedName.system(name, position), spelling, modifiers);
    }

    private static List<Expression> modifiers(Tokens in) {
        return in.at("(") ? Expressions.parenthesizedList(in) : List.of();
    }

    /** An optional integer in parentheses. */
    private static List<Expression> length(Tokens in) {
        if (!in.accept("(")) {
            return List.of();
        }
        int position = in.position();
        Expression length = Nodes.integer(in.integer(), position);
        in.expect(")");
        return List.of(length);
    }

    private static String floatName(Tokens in) {
        if (!in.accept("(")) {
            return "float8";
        }
        int position = in.position();
        int bits = in.integer();
        in.expect(")");
        if (bits < 1 || bits > 53) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE,
                            "precision for type float must be %s",
                            bits < 1 ? "at least 1 bit" : "less than 54 bits")
                    .at(position);
        }
        return bits <= 24 ? "float4" : "float8";
    }

    private static TypeName string(Tokens in, String word, boolean beforeLiteral, int position) {
        String spelling = word.equals("national")
                ? word + " " + in.nextIf(in.at("character") || in.at("char")).symbol()
                : word;
        boolean varying = word.equals("varchar");
        if (!varying && in.accept("varying")) {
            varying = true;
            spelling += " varying";
        }
        boolean bits = word.equals("bit");
        List<Expression> length = bits ? modifiers(in) : length(in);
        if (varying) {
            return system(bits ? "varbit" : "varchar", spelling, length, position);
        }
        if (length.isEmpty() && !beforeLiteral) {
            length = List.of(Nodes.integer(1, SqlException.NO_POSITION));
        }
        return system(bits ? "bit" : "bpchar", spelling, length, position);
    }

    private static TypeName dateTime(Tokens in, String word, int position) {
        List<Expression> precision = length(in);
        if (in.accept("with", "time")) {
            in.expect("zone");
            return system(word + "tz", word + " with time zone", precision, position);
        }
        if (in.accept("without", "time")) {
            in.expect("zone");
            return system(word, word + " without time zone", precision, position);
        }
        return system(word, word, precision, position);
    }

    private static TypeName interval(Tokens in, int position) {
        if (in.at("(")) {
            return system(
                    "interval",
                    "interval",
                    List.of(Nodes.integer(ALL_FIELDS, position), length(in).get(0)),
                    position);
        }
        return intervalWithFields(in, position);
    }

    /** Whether an interval type has no fields but hours and minutes, if it is limited at all. */
    static boolean isTimeZoneInterval(TypeName type) {
        if (type.modifiers().isEmpty() || !(type.modifiers().get(0) instanceof Expression.Literal fields)) {
            return true;
        }
        int mask = Integer.parseInt(fields.text());
        return mask == ALL_FIELDS
                || (mask & ~(FIELD_BITS[FIELDS.indexOf("hour")] | FIELD_BITS[FIELDS.indexOf("minute")])) == 0;
    }

    /** The interval type, limited to the fields that follow, such as DAY TO SECOND(3), if any do. */
    static TypeName intervalWithFields(Tokens in, int position) {
        int first = FIELDS.indexOf(in.symbol());
        if (first < 0) {
            return system("interval", "interval", List.of(), position);
        }
        int last = first;
        int fieldsPosition = in.position();
        Token field = in.next();
        if (!field.is("month") && !field.is("second") && in.accept("to")) {
            last = FIELDS.indexOf(in.symbol());
            field = in.nextIf(field.is("year") ? in.at("month") : last > first);
        }
        int mask = 0;
        for (int i = first; i <= last; i++) {
            mask |= FIELD_BITS[i];
        }
        Expression fields = Nodes.integer(mask, fieldsPosition);
        List<Expression> precision = field.is("second") ? length(in) : List.of();
        return system(
                "interval",
                "interval",
                precision.isEmpty() ? List.of(fields) : List.of(fields, precision.get(0)),
                position);
    }
}
