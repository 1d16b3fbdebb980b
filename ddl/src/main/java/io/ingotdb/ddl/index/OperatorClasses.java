package io.ingotdb.ddl.index;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.functions.extension.DeclaredClasses;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.hash.PortableHash;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.Collections;
import java.util.LinkedHashMap;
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
            Set.of("array", "range", "multirange", "enum", "record", "record_image");

    private OperatorClasses() {}

    static void checkMethod(Catalog catalog, String method, boolean unique, int keys, boolean includes) {
        Bundle.IndexMethod added = METHODS.contains(method) ? null : Bundles.indexMethod(catalog, method);
        if (added == null && !METHODS.contains(method)) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "access method \"%s\" does not exist", method);
        }
        boolean takesManyColumns = added != null
                ? added.takesManyColumns()
                : !Set.of("hash", "spgist").contains(method);
        String lacking = null;
        if (unique && !method.equals("btree")) {
            lacking = "unique indexes";
        } else if (includes && !Set.of("btree", "gist", "spgist").contains(method)) {
            lacking = "included columns";
        } else if (keys > 1 && !takesManyColumns) {
            lacking = "multicolumn indexes";
        }
        if (lacking != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "access method \"%s\" does not support %s", method, lacking);
        }
    }

    /** The options of an index after SET or RESET, or those of a new one, checked by its method. */
    public static Map<String, String> options(
            Catalog catalog,
            String method,
            Expr firstKey,
            Map<String, String> before,
            List<Option> changes,
            boolean reset) {
        Bundle.IndexMethod added = METHODS.contains(method) ? null : Bundles.indexMethod(catalog, method);
        if (added == null) {
            return StorageOptions.ofIndex(before, changes, reset);
        }
        Map<String, String> after = new LinkedHashMap<>(before);
        for (Option option : changes) {
            after.remove(option.name());
            if (!reset) {
                after.put(option.name(), option.value() == null ? "true" : option.text());
            }
        }
        ModifiedType key = ModifiedType.of(firstKey).base();
        added.check().apply(after, key.type(), key.modifier());
        return Collections.unmodifiableMap(after);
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
        for (Bundle.OperatorClass known : DeclaredClasses.of(editor.catalog(), method)) {
            if (known.name().equals(name)) {
                if (!accepts(editor, known, type)) {
                    throw mismatch(editor, written, declared);
                }
                return known.isDefault() && DeclaredClasses.isFor(known, type) ? null : name;
            }
        }
        boolean ofBtreeGist = method.equals("gist") && Extension.find(editor.catalog(), "btree_gist") != null;
        String plainName = ofBtreeGist ? name.replaceAll("^gist_", "") : name;
        String stem = ALTERNATIVES.getOrDefault(
                plainName, plainName.replaceAll("(_minmax_multi|_minmax|_bloom|_inclusion|_pattern)?_ops$", ""));
        SqlType accepted = Types.byName(stem);
        boolean needsOrder = method.equals("btree") || method.equals("hash");
        if ((needsOrder && !type.hasOrder())
                || !METHODS.contains(method)
                || !name.endsWith("_ops")
                || (accepted == null && !FAMILIES.contains(stem))) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "operator class \"%s\" does not exist for access method \"%s\"",
                    written,
                    method);
        }
        if (accepted != null && !FAMILIES.contains(stem) && !hasValuesOf(editor, type, accepted)) {
            throw mismatch(editor, written, declared);
        }
        return isDefault(name, method, type) && hasDefault(editor, method, type) ? null : name;
    }

    private static boolean accepts(Editor editor, Bundle.OperatorClass known, SqlType type) {
        SqlType builtin = Types.byName(known.type());
        return builtin == null ? DeclaredClasses.isFor(known, type) : hasValuesOf(editor, type, builtin);
    }

    private static boolean hasValuesOf(Editor editor, SqlType type, SqlType accepted) {
        Conversion conversion = editor.coercions.conversion(type, accepted, CastContext.IMPLICIT);
        return conversion != null && conversion.has(CastRule.Trait.RELABEL);
    }

    private static SqlException mismatch(Editor editor, QualifiedName written, SqlType declared) {
        return new SqlException(
                SqlState.DATATYPE_MISMATCH,
                "operator class \"%s\" does not accept data type %s",
                written,
                editor.types.describe(declared));
    }

    private static boolean isDefault(String name, String method, SqlType type) {
        if (name.equals(type.name() + "_ops")) {
            // GiST's default for addresses is that of btree_gist.
            return !method.equals("gist") || !type.equals(Types.INET);
        }
        return name.equals(method + "_" + type.name() + "_ops")
                || Set.of("array_ops", "range_ops", "enum_ops", "multirange_ops")
                        .contains(name)
                || name.equals(type.name() + "_minmax_ops");
    }

    private static boolean hasDefault(Editor editor, String method, SqlType type) {
        if (method.equals("btree")) {
            return type.hasOrder();
        } else if (DeclaredClasses.defaultFor(editor.catalog(), method, type) != null) {
            return true;
        }
        boolean isRange = type instanceof RangeType || type instanceof MultirangeType;
        boolean asTree = type.hasOrder() && Extension.find(editor.catalog(), "btree_" + method) != null;
        return switch (method) {
            case "gin" ->
                asTree || type instanceof ArrayType || type.equals(Types.JSONB) || type.equals(Types.TSVECTOR);
            case "gist" -> asTree || isRange;
            case "spgist" -> isRange || type.equals(Types.TEXT) || type.equals(Types.INET);
            case "hash" -> type.hasOrder() && PortableHash.supports(type);
            case "brin" -> type.hasOrder();
            default -> false;
        };
    }
}
