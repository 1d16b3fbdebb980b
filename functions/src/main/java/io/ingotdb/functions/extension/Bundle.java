package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of an extension: what it adds besides the functions and operators that are marked as {@code PartOf}
 * it. The extension's class builds one with the fluent methods. Types are named as in the catalog. Its operator classes are in
 * {@link OperatorClassRegistry}.
 */
public final class Bundle {
    /** The definition of a type that Java code implements. */
    public record BaseType(Header header, SqlType type) implements TypeDefinition {
        @Override
        public List<SqlType> types() {
            return TypeDefinition.withArray(type);
        }

        @Override
        public BaseType withHeader(Header newHeader) {
            return new BaseType(newHeader, type);
        }
    }

    /** A type that Java code implements. It gets the four input and output functions. */
    record Type(
            String name,
            String ioPrefix,
            TypeCategory category,
            int length,
            Function<TypeHeader, SqlType> implementation) {
        SqlType make(int oid, int arrayOid) {
            return implementation.apply(TypeHeader.user(oid, arrayOid, name, ioPrefix, category, length));
        }
    }

    /** A domain or composite type. In its statement, {@code %1$s} is its name and {@code %2$s} the required extension's schema. */
    public record DerivedType(String name, String statement) {}

    /** A function or view that is written in SQL. In its statements, {@code %1$s} is its name. */
    public record SqlMember(boolean isView, String name, List<String> statements) {}

    /** The comparison operators between two types, whose functions' names begin with the prefix. */
    record Comparisons(String prefix, String left, String right) {}

    /** A cast by one of the extension's functions, or by none if the values are the same. */
    record Cast(String source, String target, CastContext context, String function) {}

    /** Fails for a key that an operator class with these options cannot hold. */
    public interface KeyLimit {
        void check(Map<String, String> options, Object key);
    }

    /** Fails if an index cannot be made with these options, on a first column of this type and modifier. */
    public interface Check {
        void apply(Map<String, String> options, SqlType type, int modifier);
    }

    private final String name;
    private final String version;
    private final String comment;
    private @Nullable String required;
    private boolean trusted = true;
    private final List<DerivedType> derivedTypes = new ArrayList<>();
    private final List<SqlMember> sqlMembers = new ArrayList<>();
    final Map<String, KeyLimit> keyLimits = new HashMap<>();
    final Map<IndexMethod, Check> indexChecks = new EnumMap<>(IndexMethod.class);
    final List<Type> types = new ArrayList<>();
    final List<Comparisons> comparisons = new ArrayList<>();
    final List<Cast> casts = new ArrayList<>();
    boolean hasForeignWrapper;
    Function<Function<String, Header>, List<CatalogObject>> otherObjects = headers -> List.of();

    Bundle(String name, String version, String comment) {
        this.name = name;
        this.version = version;
        this.comment = comment;
    }

    Bundle requires(String extension) {
        required = extension;
        return this;
    }

    /** A wrapper with the extension's name, whose functions have that name followed by {@code _handler} and {@code _validator}. */
    Bundle foreignWrapper() {
        hasForeignWrapper = true;
        return this;
    }

    Bundle forSuperusers() {
        trusted = false;
        return this;
    }

    Bundle type(String typeName, String ioPrefix, Function<TypeHeader, SqlType> implementation) {
        return type(new Type(typeName, ioPrefix, TypeCategory.USER, TypeHeader.VARIABLE, implementation));
    }

    Bundle type(Type type) {
        types.add(type);
        return this;
    }

    Bundle derivedType(String typeName, String statement) {
        derivedTypes.add(new DerivedType(typeName, statement));
        return this;
    }

    Bundle sqlFunction(String functionName, String... statements) {
        sqlMembers.add(new SqlMember(false, functionName, List.of(statements)));
        return this;
    }

    /** A view that everyone may read, of a function with its name. */
    Bundle viewOf(String functionName, String arguments) {
        sqlMembers.add(new SqlMember(
                true,
                functionName,
                List.of(
                        "CREATE VIEW %1$s AS SELECT * FROM %1$s(" + arguments + ")",
                        "GRANT SELECT ON %1$s TO PUBLIC")));
        return this;
    }

    /** Gives a type the six comparison operators. */
    Bundle ordered(String type) {
        return comparisons(type + "_", type, type);
    }

    Bundle comparisons(String prefix, String left, String right) {
        comparisons.add(new Comparisons(prefix, left, right));
        return this;
    }

    Bundle cast(String source, String target, CastContext context, String function) {
        casts.add(new Cast(source, target, context, function));
        return this;
    }

    /** A cast that takes the value as it is. */
    Bundle relabel(String source, String target, CastContext context) {
        return cast(source, target, context, "");
    }

    Bundle indexMethod(IndexMethod method, Check check) {
        indexChecks.put(method, check);
        return this;
    }

    Bundle keyLimit(String operatorClass, KeyLimit limit) {
        keyLimits.put(operatorClass, limit);
        return this;
    }

    /** Objects of any other kind, made with headers for their names. */
    Bundle objects(Function<Function<String, Header>, List<CatalogObject>> maker) {
        otherObjects = maker;
        return this;
    }

    public String name() {
        return name;
    }

    public String version() {
        return version;
    }

    public String comment() {
        return comment;
    }

    /** The extension that must be installed first, if there is one. */
    public @Nullable String required() {
        return required;
    }

    /** Whether any role with the CREATE privilege on the database may install it. */
    public boolean isTrusted() {
        return trusted;
    }

    public List<String> typeNames() {
        return Lists.map(types, Type::name);
    }

    public List<DerivedType> derivedTypes() {
        return derivedTypes;
    }

    public List<SqlMember> sqlMembers() {
        return sqlMembers;
    }
}
