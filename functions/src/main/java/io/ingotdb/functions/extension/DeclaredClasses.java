package io.ingotdb.functions.extension;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.extension.ExtensionType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operator classes that do not follow from a type's order or hash: those of shapes and text search, and of the installed extensions. */
public final class DeclaredClasses {
    private DeclaredClasses() {}

    private static final List<Bundle.OperatorClass> BUILT_IN = List.of(
            new Bundle.OperatorClass("gist", "point_ops", "point", true),
            new Bundle.OperatorClass("gist", "box_ops", "box", true),
            new Bundle.OperatorClass("gist", "poly_ops", "polygon", true),
            new Bundle.OperatorClass("gist", "circle_ops", "circle", true),
            new Bundle.OperatorClass("gist", "tsvector_ops", "tsvector", true),
            new Bundle.OperatorClass("gist", "tsquery_ops", "tsquery", true),
            new Bundle.OperatorClass("spgist", "quad_point_ops", "point", true),
            new Bundle.OperatorClass("spgist", "kd_point_ops", "point", false),
            new Bundle.OperatorClass("spgist", "box_ops", "box", true),
            new Bundle.OperatorClass("spgist", "poly_ops", "polygon", true),
            new Bundle.OperatorClass("brin", "box_inclusion_ops", "box", true));

    public static List<Bundle.OperatorClass> of(Catalog catalog, String method) {
        return Lists.concat(
                Lists.filter(BUILT_IN, each -> each.method().equals(method)), Bundles.operatorClasses(catalog, method));
    }

    public static Bundle.@Nullable OperatorClass defaultFor(Catalog catalog, String method, SqlType type) {
        return of(catalog, method).stream()
                .filter(each -> each.isDefault() && isFor(each, type))
                .findAny()
                .orElse(null);
    }

    /** What limits the keys of one part of an index, or null. */
    public static Bundle.@Nullable KeyLimit limitOf(Catalog catalog, Index index, Index.Part part) {
        for (Bundle.OperatorClass known : Bundles.operatorClasses(catalog, index.method())) {
            boolean isUsed = part.operatorClass() == null
                    ? known.isDefault() && isFor(known, part.expression().type().base())
                    : known.name().equals(part.operatorClass());
            if (isUsed) {
                return known.limit();
            }
        }
        return null;
    }

    /** Whether the type is the one that the class was declared for, and not a user's of the same name. */
    public static boolean isFor(Bundle.OperatorClass operatorClass, SqlType type) {
        SqlType element = type instanceof ArrayType array ? array.element() : type;
        return type.name().equals(operatorClass.type())
                && (element instanceof ExtensionType || type.equals(Types.byOid(type.oid())));
    }
}
