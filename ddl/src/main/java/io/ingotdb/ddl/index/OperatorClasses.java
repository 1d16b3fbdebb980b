package io.ingotdb.ddl.index;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.index.OperatorClass;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.hash.PortableHash;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks an index's method, options and operator classes against their declarations. */
public final class OperatorClasses {
    private OperatorClasses() {}

    static void checkMethod(IndexMethod method, boolean unique, int keys, boolean includes) {
        if (unique) {
            method.require(IndexMethod.Ability.CAN_UNIQUE, "unique indexes");
        }
        if (includes) {
            method.require(IndexMethod.Ability.CAN_INCLUDE, "included columns");
        }
        if (keys > 1) {
            method.require(IndexMethod.Ability.CAN_MULTI_COL, "multicolumn indexes");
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
        Bundle.Check check = Bundles.checkOf(IndexMethod.named(catalog, method));
        if (check == null) {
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
        check.apply(after, key.type(), key.modifier());
        return Collections.unmodifiableMap(after);
    }

    /** The class as a definition shows it, or null if it is the type's default. */
    public static @Nullable String resolve(
            Editor editor, String methodName, SqlType type, @Nullable QualifiedName written) {
        Catalog catalog = editor.catalog();
        IndexMethod method = IndexMethod.named(catalog, methodName);
        if (written == null) {
            if (!hasDefault(catalog, method, type.base())) {
                throw new SqlException(
                                SqlState.UNDEFINED_OBJECT,
                                "data type %s has no default operator class for access method \"%s\"",
                                editor.types.describe(type),
                                methodName)
                        .hint(
                                "You must specify an operator class for the index or define a default operator class for the data type.");
            }
            return null;
        }
        OperatorClass named = OperatorClassRegistry.named(catalog, method, written.name());
        if (named == null
                || (written.schema() != null
                        && new Lookup(editor).schema(written.schema()).oid()
                                != named.family().schema(catalog))) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "operator class \"%s\" does not exist for access method \"%s\"",
                    written,
                    methodName);
        }
        if (!named.accepts(catalog, type) || (isOrdered(method) && !type.base().hasOrder())) {
            throw mismatch(editor, written, type);
        }
        return named.equals(OperatorClassRegistry.defaultFor(catalog, method, type)) ? null : named.name();
    }

    /** A hash index is kept in order too. */
    private static boolean isOrdered(IndexMethod method) {
        return method == IndexMethod.BTREE || method == IndexMethod.HASH;
    }

    private static boolean hasDefault(Catalog catalog, IndexMethod method, SqlType type) {
        if (isOrdered(method)) {
            return type.hasOrder() && (method == IndexMethod.BTREE || PortableHash.supports(type));
        }
        return OperatorClassRegistry.defaultFor(catalog, method, type) != null;
    }

    private static SqlException mismatch(Editor editor, QualifiedName written, SqlType declared) {
        return new SqlException(
                SqlState.DATATYPE_MISMATCH,
                "operator class \"%s\" does not accept data type %s",
                written,
                editor.types.describe(declared));
    }
}
