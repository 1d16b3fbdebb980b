package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.standard.StandardCasts;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.StandardDomains;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.type.BuiltinCollations;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.functions.registry.TypeRoutines;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.system.StoredTree;
import io.ingotdb.system.StructuralTypes;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The system tables that describe types, and the casts and collations that go with them. */
record TypeTables(Scan scan) {
    private static final int FIRST_CAST_OID = 10000;

    private record Type(
            Header header, SqlType type, @Nullable TypeDefinition definition) {}

    private record Label(int type, EnumLabel label) {}

    private record Cast(int oid, SqlType source, SqlType target, int function, CastRule rule) {
        char contextLetter() {
            if (rule.allows(CastContext.IMPLICIT)) {
                return 'i';
            }
            return rule.allows(CastContext.ASSIGNMENT) ? 'a' : 'e';
        }

        char methodLetter() {
            if (rule.has(CastRule.Trait.RELABEL)) {
                return 'b';
            }
            return rule.has(CastRule.Trait.THROUGH_TEXT) ? 'i' : 'f';
        }
    }

    static boolean isByValue(SqlType type) {
        return type.length() > 0 && type.length() <= Long.BYTES && Integer.bitCount(type.length()) == 1;
    }

    static char alignment(SqlType type) {
        if (type instanceof ArrayType array) {
            return alignment(array.element()) == 'd' ? 'd' : 'i';
        }
        if (type.length() == 1 || type.base().equals(Types.NAME) || type.base().equals(Types.UUID)) {
            return 'c';
        } else if (type.length() == 2) {
            return 's';
        }
        return type.length() >= Long.BYTES || type instanceof CompositeType || type.category() == TypeCategory.GEOMETRIC
                ? 'd'
                : 'i';
    }

    static char storage(SqlType type) {
        if (type.length() != TypeHeader.VARIABLE) {
            return 'p';
        }
        return type.base().equals(Types.NUMERIC) || type.category() == TypeCategory.NETWORK ? 'm' : 'x';
    }

    private List<Type> all() {
        List<Type> types = new ArrayList<>();
        Lists.concat(Lists.concat(Types.all(), Types.extensions()), StructuralTypes.representatives())
                .forEach(type -> types.add(new Type(
                        new Header(type.oid(), Schema.PG_CATALOG, type.name(), CatalogObject.BOOTSTRAP_ROLE),
                        type,
                        null)));
        List<TypeDefinition> definitions = new ArrayList<>(StandardDomains.ALL);
        definitions.addAll(scan.catalog().builtins().allRelations());
        definitions.addAll(scan.catalog().all(TypeDefinition.class));
        for (TypeDefinition definition : definitions) {
            definition
                    .types()
                    .forEach(type -> types.add(new Type(
                            new Header(
                                    type.oid(),
                                    definition.header().parent(),
                                    scan.catalog().typeName(definition, type),
                                    definition.header().owner()),
                            type,
                            definition)));
        }
        return types;
    }

    Listing<Type> types() {
        StructuralTypes structural = new StructuralTypes(scan::catalog);

        return new Listing<Type>(() -> all())
                .notNull("oid", "oid", each -> each.header().oid())
                .notNull("typname", "name", each -> each.header().name())
                .notNull("typnamespace", "oid", each -> each.header().parent())
                .notNull("typowner", "oid", each -> each.header().owner())
                .notNull("typlen", "int2", each -> each.type.length())
                .notNull("typbyval", "bool", each -> isByValue(each.type))
                .notNull("typtype", "char", each -> kind(each.type))
                .notNull("typcategory", "char", each -> each.type.category().code())
                .notNull("typispreferred", "bool", each -> each.type.isPreferred())
                .constant("typisdefined", "bool", true)
                .notNull("typdelim", "char", each -> each.type.delimiter())
                .notNull(
                        "typrelid",
                        "oid",
                        each -> each.type instanceof CompositeType && each.definition != null
                                ? each.definition.oid()
                                : 0)
                .constant("typsubscript", "regproc", 0)
                .notNull("typelem", "oid", each -> element(each.type))
                .notNull("typarray", "oid", each -> each.type.arrayOid())
                .notNull("typinput", "regproc", each -> function(each.type, TypeRoutines.Job.IN))
                .notNull("typoutput", "regproc", each -> function(each.type, TypeRoutines.Job.OUT))
                .notNull("typreceive", "regproc", each -> function(each.type, TypeRoutines.Job.RECV))
                .notNull("typsend", "regproc", each -> function(each.type, TypeRoutines.Job.SEND))
                .constant("typmodin", "regproc", 0)
                .constant("typmodout", "regproc", 0)
                .constant("typanalyze", "regproc", 0)
                .notNull("typalign", "char", each -> alignment(each.type))
                .notNull("typstorage", "char", each -> storage(each.type))
                .notNull(
                        "typnotnull",
                        "bool",
                        each -> each.type instanceof DomainType
                                && scan.catalog().members(each.type.oid(), Constraint.class).stream()
                                        .anyMatch(constraint -> constraint.rule() instanceof Constraint.NotNull))
                .notNull(
                        "typbasetype",
                        "oid",
                        each -> each.type instanceof DomainType domain
                                ? domain.underlying().oid()
                                : 0)
                .notNull(
                        "typtypmod",
                        "int4",
                        each -> each.type instanceof DomainType domain
                                ? structural.shownModifier(domain.underlying(), domain.modifier())
                                : SqlType.NO_MODIFIER)
                .constant("typndims", "int4", 0)
                .notNull("typcollation", "oid", each -> collation(each.type))
                .nullable(
                        "typdefaultbin",
                        "pg_node_tree",
                        each -> defaultOf(each)
                                .map(value -> StoredTree.text(StoredTree.Kind.DEFAULT, requireNonNull(each.definition)))
                                .orElse(null))
                .nullable(
                        "typdefault",
                        "text",
                        each -> defaultOf(each)
                                .map(value -> Deparser.expression(scan.session(), value, null, false))
                                .orElse(null))
                .nullable(
                        "typacl",
                        "aclitem[]",
                        each -> each.definition != null
                                        && each.definition.objectClass().securable() == Securable.TYPE
                                        && !(each.type instanceof ArrayType)
                                ? scan.accessLists().of(scan.catalog(), each.definition.oid(), Address.WHOLE)
                                : null);
    }

    Listing<Label> labels() {
        return new Listing<Label>(() -> scan.catalog().all(EnumDefinition.class).stream()
                        .flatMap(type -> type.labels().stream()
                                .map(label -> new Label(type.type().oid(), label)))
                        .toList())
                .notNull("oid", "oid", each -> each.label.oid())
                .notNull("enumtypid", "oid", Label::type)
                .notNull("enumsortorder", "float4", each -> (float) each.label.order())
                .notNull("enumlabel", "name", each -> each.label.label())
                .setter((changes, each, value) -> changes.renameLabel(each.type, each.label.label(), (String) value))
                .deletion((changes, each) -> changes.removeLabel(each.type, each.label));
    }

    Listing<RangeType> ranges() {
        return new Listing<RangeType>(() -> all().stream()
                        .map(Type::type)
                        .filter(RangeType.class::isInstance)
                        .map(RangeType.class::cast)
                        .toList())
                .notNull("rngtypid", "oid", SqlType::oid)
                .notNull("rngsubtype", "oid", range -> range.subtype().oid())
                .notNull("rngmultitypid", "oid", range -> range.multirange().oid())
                .notNull("rngcollation", "oid", range -> range.subtype().isCollatable() ? Collation.DEFAULT.oid() : 0)
                .notNull("rngsubopc", "oid", range -> IndexMethodTables.orderOf(scan.catalog(), range.subtype()))
                .constant("rngcanonical", "regproc", 0)
                .constant("rngsubdiff", "regproc", 0);
    }

    Listing<Cast> casts() {
        return new Listing<Cast>(() -> allCasts())
                .notNull("oid", "oid", Cast::oid)
                .notNull("castsource", "oid", each -> each.source.oid())
                .notNull("casttarget", "oid", each -> each.target.oid())
                .notNull("castfunc", "oid", Cast::function)
                .notNull("castcontext", "char", Cast::contextLetter)
                .notNull("castmethod", "char", Cast::methodLetter);
    }

    Listing<CollationDefinition> collations() {
        Function<CollationDefinition, @Nullable Object> libcLocale =
                each -> each.collation().provider() == Collation.Provider.LIBC
                        ? each.collation().locale()
                        : null;
        return new Listing<CollationDefinition>(() -> Lists.concat(
                        BuiltinCollations.definitions(), scan.catalog().all(CollationDefinition.class)))
                .notNull("oid", "oid", CollationDefinition::oid)
                .notNull("collname", "name", CollationDefinition::name)
                .notNull("collnamespace", "oid", each -> each.header().parent())
                .notNull("collowner", "oid", each -> each.header().owner())
                .notNull(
                        "collprovider",
                        "char",
                        each -> each.collation().provider().code())
                .notNull("collisdeterministic", "bool", each -> each.collation().deterministic())
                .constant("collencoding", "int4", -1)
                .nullable("collcollate", "text", libcLocale)
                .nullable("collctype", "text", libcLocale)
                .nullable(
                        "colllocale",
                        "text",
                        each -> each.collation().provider() == Collation.Provider.ICU
                                        || each.collation().provider() == Collation.Provider.BUILTIN
                                ? each.collation().locale()
                                : null)
                .nullable("collicurules", "text", each -> each.collation().rules())
                .absent("collversion", "text");
    }

    private static Optional<Expr> defaultOf(Type type) {
        return Optional.ofNullable(
                type.type instanceof DomainType && type.definition instanceof DomainDefinition domain
                        ? domain.defaultValue()
                        : null);
    }

    private static char kind(SqlType type) {
        if (type instanceof StructType || type instanceof MapType) {
            return 'p';
        }
        if (type instanceof DomainType || type instanceof MultirangeType) {
            return type instanceof DomainType ? 'd' : 'm';
        }
        return switch (type.category()) {
            case COMPOSITE -> 'c';
            case ENUM -> 'e';
            case RANGE -> 'r';
            case PSEUDO, UNKNOWN -> 'p';
            default -> 'b';
        };
    }

    /** The function for a type's input or output, or 0 for a pseudo-type. */
    private int function(SqlType type, TypeRoutines.Job job) {
        String name = TypeRoutines.name(type, job);
        List<Routine> found = scan.catalog().builtins().routines(name);
        if (found.isEmpty() && type.base() instanceof ExtensionType) {
            found = Lists.filter(scan.catalog().routines(name), routine -> routine.body() instanceof Routine.Native);
        }
        return found.isEmpty() ? 0 : found.get(0).oid();
    }

    private List<Cast> allCasts() {
        List<Cast> casts = new ArrayList<>();
        StandardCasts.all()
                .forEach(cast -> casts.add(
                        new Cast(FIRST_CAST_OID + casts.size(), cast.source(), cast.target(), 0, cast.rule())));
        scan.catalog()
                .all(UserCast.class)
                .forEach(cast -> casts.add(
                        new Cast(cast.oid(), cast.source(), cast.target(), cast.function(), cast.rule(false))));
        return casts;
    }

    private static int element(SqlType type) {
        if (type instanceof ArrayType array) {
            return array.element().oid();
        }
        return type instanceof FixedArray fixed ? fixed.partType().oid() : 0;
    }

    private int collation(SqlType type) {
        if (!type.isCollatable()) {
            return 0;
        }
        return BuiltinCollations.shownOid(new TypeNames(scan.session()).defaultCollation(type));
    }
}
