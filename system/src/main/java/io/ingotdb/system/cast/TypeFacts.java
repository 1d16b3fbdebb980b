package io.ingotdb.system.cast;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Keyword;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small questions about types and the grammar. */
final class TypeFacts {
    private TypeFacts() {}

    @Builtin(value = "oidvectortypes(oidvector) -> text", stable = true)
    static String listTypes(SystemContext session, ArrayValue oids) {
        return Arrays.stream(oids.elements())
                .map(oid -> oid == null ? "-" : Types.REGTYPE.format(oid, session))
                .collect(Collectors.joining(", "));
    }

    @Builtin(value = "pg_basetype(regtype) -> regtype", stable = true)
    static @Nullable Integer baseType(SystemContext session, int oid) {
        SqlType type = session.type(oid);
        return type == null ? null : type.base().oid();
    }

    @Builtin(
            value =
                    "pg_get_keywords(OUT word text, OUT catcode char, OUT barelabel bool, OUT catdesc text, OUT baredesc text) -> SETOF record",
            stable = true)
    static Iterator<Object[]> keywords(SystemContext session) {
        return Keyword.all().stream()
                .map(keyword -> {
                    List<String> category = switch (keyword.category()) {
                        case UNRESERVED -> List.of("U", "unreserved");
                        case COLUMN_NAME -> List.of("C", "unreserved (cannot be function or type name)");
                        case TYPE_OR_FUNCTION_NAME -> List.of("T", "reserved (can be function or type name)");
                        case RESERVED -> List.of("R", "reserved");
                    };
                    return new Object[] {
                        keyword.word(),
                        Types.CHAR.parse(category.get(0), session),
                        keyword.bareLabel(),
                        category.get(1),
                        keyword.bareLabel() ? "can be bare label" : "requires AS"
                    };
                })
                .iterator();
    }
}
