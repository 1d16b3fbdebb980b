package io.ingotdb.system.cast;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastResolver;
import io.ingotdb.cast.CastTable;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.functions.call.Call;
import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the profiles side by side. */
public final class CastFunctions {
    private CastFunctions() {}

    @Builtin(
            value =
                    "ingot_compare_cast(value any, type text, OUT profile text, OUT result text, OUT sqlstate text, OUT message text) -> SETOF record",
            stable = true)
    static Iterator<Object[]> compare(Call call, SystemContext session, @Nullable Object value, String typeName) {
        TypeName written = SqlParser.parseTypeName(typeName, new Dialect(true, true));
        return CastProfiles.all().stream()
                .map(profile -> {
                    try {
                        Coercions coercions = new Coercions(session.under(profile), Parameters.NONE);
                        Expr cast = coercions.explicit(
                                Expr.Constant.of(call.argumentType(0), value),
                                coercions.typeNames().resolve(written),
                                Expr.CastForm.EXPLICIT);
                        Object result = RowExpression.valueOf(cast, session);
                        return new Object[] {
                            profile.name(), result == null ? null : cast.type().format(result, session), null, null
                        };
                    } catch (SqlException e) {
                        return new Object[] {profile.name(), null, e.code(), e.message()};
                    }
                })
                .iterator();
    }

    /** Each conversion between two different scalar types, with the first context that allows it. */
    @Builtin("ingot_casts(OUT profile text, OUT source text, OUT target text, OUT context text) -> SETOF record")
    static Iterator<Object[]> list() {
        CastResolver resolver = new CastResolver(CastTable.EMPTY);
        List<Object[]> rows = new ArrayList<>();
        for (CastProfile profile : CastProfiles.all()) {
            List<SqlType> types = Stream.concat(
                            Types.all().stream(),
                            profile.dialect().hasAdditions() ? Types.extensions().stream() : Stream.empty())
                    .filter(CastFunctions::isScalar)
                    .toList();
            for (SqlType source : types) {
                for (SqlType target : types) {
                    Arrays.stream(CastContext.values())
                            .filter(context -> !source.equals(target)
                                    && resolver.resolve(source, target, context, profile) != null)
                            .findFirst()
                            .ifPresent(context -> rows.add(
                                    new Object[] {profile.name(), source.sqlName(), target.sqlName(), context.label()
                                    }));
                }
            }
        }
        return rows.iterator();
    }

    private static boolean isScalar(SqlType type) {
        return type.category() != TypeCategory.ARRAY
                && type.category() != TypeCategory.PSEUDO
                && type.category() != TypeCategory.UNKNOWN;
    }
}
