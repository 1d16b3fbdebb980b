package io.ingotdb.ddl.index;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.hash.PortableHash;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Accepts the access methods and operator classes that PostgreSQL would. They are recorded, and change no result. */
public final class OperatorClasses {
    private static final Set<String> METHODS = Set.of("btree", "hash", "gist", "gin", "brin", "spgist");

    /** The classes that are not named after the type that they are for, with the types that they take. */
    private static final Map<String, String> ALTERNATIVES = Map.of(
            "text_pattern_ops",
            "text",
            "varchar_pattern_ops",
            "text",
            "varchar_ops",
            "text",
            "bpchar_pattern_ops",
            "bpchar",
            "jsonb_path_ops",
            "jsonb",
            "cidr_ops",
            "inet",
            "cash_ops",
            "money",
            "vbit_ops",
            "varbit");

    private static final Set<String> FAMILIES =
            Set.of("array", "range", "multirange", "enum", "record", "record_image", "quad_point", "kd_point");

    private OperatorClasses() {}

    static void checkMethod(String method, boolean unique, int keys, boolean includes) {
        if (!METHODS.contains(method)) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "access method \"%s\" does not exist", method);
        }
        String lacking = unique && !method.equals("btree")
                ? "unique indexes"
                : includes && Set.of("hash", "gin", "brin").contains(method)
                        ? "included columns"
                        : keys > 1 && Set.of("hash", "spgist").contains(method) ? "multicolumn indexes" : null;
        if (lacking != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "access method \"%s\" does not support %s", method, lacking);
        }
    }

    /** The class as a definition shows it, or null if it is the type's default. */
    public static @Nullable String resolve(
            Editor editor, String method, SqlType declared, @Nullable QualifiedName written) {
        SqlType type = ComparableTypes.operandType(declared.base());
        if (written == null) {
            if (!hasDefault(editor, method, type)) {
                throw new SqlException(
                                SqlState.UNDEFINED_OBJECT,
                                "data type %s has no default operator class for access method \"%s\"",
                                editor.types.describe(declared),
                                method)
                        .hint(
                                "You must specify an operator class for the index or define a default operator class for the data type.");
            }
            return null;
        }
        String name = written.name();
        boolean ofExtension = Bundles.providerOf(editor.catalog(), name) != null;
        boolean ofBtreeGist = method.equals("gist") && Extension.find(editor.catalog(), "btree_gist") != null;
        String plainName = ofBtreeGist && !ofExtension ? name.replaceAll("^gist_", "") : name;
        String stem = ALTERNATIVES.getOrDefault(
                plainName, plainName.replaceAll("(_minmax_multi|_minmax|_bloom|_inclusion|_pattern)?_ops$", ""));
        SqlType accepted = Types.byName(ofExtension && name.contains("trgm") ? "text" : stem);
        boolean needsOrder = method.equals("btree") || method.equals("hash");
        if ((needsOrder && !type.hasOrder())
                || (!ofExtension && (!name.endsWith("_ops") || (accepted == null && !FAMILIES.contains(stem))))) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "operator class \"%s\" does not exist for access method \"%s\"",
                    written,
                    method);
        }
        Conversion relabel =
                accepted == null ? null : editor.coercions.conversion(type, accepted, CastContext.IMPLICIT);
        if (accepted != null && !FAMILIES.contains(stem) && (relabel == null || !relabel.has(CastRule.Trait.RELABEL))) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "operator class \"%s\" does not accept data type %s",
                    written,
                    editor.types.describe(declared));
        }
        return isDefault(name, method, type) && hasDefault(editor, method, type) ? null : name;
    }

    private static boolean isDefault(String name, String method, SqlType type) {
        if (name.equals(type.name() + "_ops")) {
            // GiST's default for addresses is that of btree_gist.
            return !method.equals("gist") || !type.equals(Types.INET);
        }
        return name.equals(method + "_" + type.name() + "_ops")
                || Set.of("array_ops", "range_ops", "enum_ops", "multirange_ops", "quad_point_ops")
                        .contains(name)
                || name.equals(type.name() + "_minmax_ops");
    }

    private static boolean hasDefault(Editor editor, String method, SqlType type) {
        boolean isRange = type instanceof RangeType || type instanceof MultirangeType;
        boolean ofExtension =
                type.category() == TypeCategory.USER && editor.catalog().definitionOf(type.oid()) != null;
        boolean asTree = type.hasOrder() && Extension.find(editor.catalog(), "btree_" + method) != null;
        return switch (method) {
            case "gin" ->
                asTree
                        || ofExtension
                        || type instanceof ArrayType
                        || type.equals(Types.JSONB)
                        || type.name().equals("tsvector");
            case "gist" ->
                asTree
                        || ofExtension
                        || isRange
                        || type.equals(Types.POINT)
                        || type.name().startsWith("ts")
                        || type.name().equals("_ltree");
            case "spgist" ->
                isRange || List.of(Types.POINT, Types.TEXT, Types.INET).contains(type);
            case "hash" -> type.hasOrder() && PortableHash.supports(type);
            default -> type.hasOrder();
        };
    }
}
