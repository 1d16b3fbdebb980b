package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.standard.StandardCasts;
import io.ingotdb.catalog.Catalog;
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
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The system tables that describe types, and the casts and collations that go with them. */
final class TypeTables {
    private static final int FIRST_CAST_OID = 10000;

    private record Type(
            Header header, SqlType type, @Nullable TypeDefinition definition) {}

    private record Label(int type, EnumLabel label) {}

    private record Cast(int oid, SqlType source, SqlType target, int function, CastRule rule) {}

    private final SystemContext session;
    private final Catalog catalog;

    TypeTables(SystemContext session) {
        this.session = session;
        this.catalog = session.catalog();
    }

    static boolean isByValue(SqlType type) {
        return type.length() > 0 && type.length() <= Long.BYTES && Integer.bitCount(type.length()) == 1;
    }

    static char alignment(SqlType type) {
        if (type instanceof ArrayType array) {
            return alignment(array.element()) == 'd' ? 'd' : 'i';
        }
        boolean bytewise = type.length() == 1
                || type.base().equals(Types.NAME)
                || type.base().equals(Types.UUID);
        return bytewise
                ? 'c'
                : type.length() == 2 ? 's' : type.length() >= Long.BYTES || type instanceof CompositeType ? 'd' : 'i';
    }

    static char storage(SqlType type) {
        return type.length() != TypeHeader.VARIABLE
                ? 'p'
                : type.base().equals(Types.NUMERIC) || type.category() == TypeCategory.NETWORK ? 'm' : 'x';
    }

    private List<Type> all() {
        List<Type> types = new ArrayList<>();
        Lists.concat(Types.all(), Types.extensions())
                .forEach(type -> types.add(new Type(
                        new Header(type.oid(), Schema.PG_CATALOG, type.name(), CatalogObject.BOOTSTRAP_ROLE),
                        type,
                        null)));
        List<TypeDefinition> definitions = new ArrayList<>(StandardDomains.ALL);
        definitions.addAll(catalog.builtins().allRelations());
        definitions.addAll(catalog.all(TypeDefinition.class));
        for (TypeDefinition definition : definitions) {
            definition
                    .types()
                    .forEach(type -> types.add(new Type(
                            new Header(
                                    type.oid(),
                                    definition.header().parent(),
                                    definition.nameOf(type),
                                    definition.header().owner()),
                            type,
                            definition)));
        }
        return types;
    }

    Listing<Type> types(AccessLists lists) {
        TypeNames names = new TypeNames(session);
        return new Listing<>(all())
                .identity("typ", Type::header)
                .column(
                        "typacl",
                        each -> each.definition != null
                                        && each.definition.objectClass().securable() == Securable.TYPE
                                        && !(each.type instanceof ArrayType)
                                ? lists.of(catalog, each.definition.oid(), Address.WHOLE)
                                : null)
                .column("typlen", each -> each.type.length())
                .column("typbyval", each -> isByValue(each.type))
                .column("typtype", each -> kind(each.type))
                .column("typcategory", each -> each.type.category().code())
                .column("typispreferred", each -> each.type.isPreferred())
                .constant(true, "typisdefined")
                .constant(',', "typdelim")
                .column(
                        "typrelid",
                        each -> each.type instanceof CompositeType && each.definition != null
                                ? each.definition.oid()
                                : 0)
                .column(
                        "typelem",
                        each -> each.type instanceof ArrayType array
                                ? array.element().oid()
                                : each.type.equals(Types.NAME)
                                        ? Types.CHAR.oid()
                                        : each.type.equals(Types.POINT) ? Types.FLOAT8.oid() : 0)
                .column("typarray", each -> each.type.arrayOid())
                .column("typinput", each -> function(each.type, TypeRoutines.Job.IN))
                .column("typoutput", each -> function(each.type, TypeRoutines.Job.OUT))
                .column("typreceive", each -> function(each.type, TypeRoutines.Job.RECV))
                .column("typsend", each -> function(each.type, TypeRoutines.Job.SEND))
                .constant(0, "typsubscript", "typmodin", "typmodout", "typanalyze", "typndims")
                .column("typalign", each -> alignment(each.type))
                .column("typstorage", each -> storage(each.type))
                .column(
                        "typnotnull",
                        each -> each.type instanceof DomainType
                                && catalog.members(each.type.oid(), Constraint.class).stream()
                                        .anyMatch(constraint -> constraint.rule() instanceof Constraint.NotNull))
                .column(
                        "typbasetype",
                        each -> each.type instanceof DomainType domain
                                ? domain.underlying().oid()
                                : 0)
                .column(
                        "typtypmod",
                        each -> each.type instanceof DomainType domain ? domain.modifier() : SqlType.NO_MODIFIER)
                .column(
                        "typcollation",
                        each -> !each.type.isCollatable()
                                ? 0
                                : each.type.equals(Types.NAME)
                                        ? Collation.DEFAULT.oid()
                                        : names.defaultCollation(each.type).oid())
                .column(
                        "typdefaultbin",
                        each -> defaultOf(each)
                                .map(value -> StoredTree.text(StoredTree.Kind.DEFAULT, requireNonNull(each.definition)))
                                .orElse(null))
                .column(
                        "typdefault",
                        each -> defaultOf(each)
                                .map(value -> Deparser.expression(session, value, null, false))
                                .orElse(null));
    }

    Listing<Label> labels() {
        return new Listing<>(catalog.all(EnumDefinition.class).stream()
                        .flatMap(type -> type.labels().stream()
                                .map(label -> new Label(type.type().oid(), label)))
                        .toList())
                .column("oid", each -> each.label.oid())
                .column("enumtypid", Label::type)
                .column("enumsortorder", each -> (float) each.label.order())
                .column("enumlabel", each -> each.label.label());
    }

    Listing<RangeType> ranges() {
        OperatorClassTable classes = new OperatorClassTable(session.catalog());
        return new Listing<>(all().stream()
                        .map(Type::type)
                        .filter(RangeType.class::isInstance)
                        .map(RangeType.class::cast)
                        .toList())
                .column("rngtypid", SqlType::oid)
                .column("rngsubtype", range -> range.subtype().oid())
                .column("rngmultitypid", range -> range.multirange().oid())
                .column("rngcollation", range -> range.subtype().isCollatable() ? Collation.DEFAULT.oid() : 0)
                .column("rngsubopc", range -> classes.oidOf(range.subtype()))
                .constant(0, "rngcanonical", "rngsubdiff");
    }

    Listing<Cast> casts() {
        List<Cast> casts = new ArrayList<>();
        StandardCasts.all()
                .forEach(cast -> casts.add(
                        new Cast(FIRST_CAST_OID + casts.size(), cast.source(), cast.target(), 0, cast.rule())));
        catalog.all(UserCast.class)
                .forEach(cast ->
                        casts.add(new Cast(cast.oid(), cast.source(), cast.target(), cast.function(), cast.rule())));
        return new Listing<>(casts)
                .column("oid", Cast::oid)
                .column("castsource", each -> each.source.oid())
                .column("casttarget", each -> each.target.oid())
                .column("castfunc", Cast::function)
                .column(
                        "castcontext",
                        each -> each.rule.allows(CastContext.IMPLICIT)
                                ? 'i'
                                : each.rule.allows(CastContext.ASSIGNMENT) ? 'a' : 'e')
                .column(
                        "castmethod",
                        each -> each.rule.has(CastRule.Trait.RELABEL)
                                ? 'b'
                                : each.rule.has(CastRule.Trait.THROUGH_TEXT) ? 'i' : 'f');
    }

    Listing<CollationDefinition> collations() {
        List<CollationDefinition> builtin = Lists.map(
                BuiltinCollations.LISTED,
                each -> new CollationDefinition(
                        new Header(each.oid(), Schema.PG_CATALOG, each.name(), CatalogObject.BOOTSTRAP_ROLE), each));
        Function<CollationDefinition, @Nullable Object> libcLocale =
                each -> each.collation().provider() == Collation.Provider.LIBC
                        ? each.collation().locale()
                        : null;
        return new Listing<>(Lists.concat(builtin, catalog.all(CollationDefinition.class)))
                .identity("coll", CollationDefinition::header)
                .column("collprovider", each -> each.collation().provider().code())
                .column("collisdeterministic", each -> each.collation().deterministic())
                .column("collicurules", each -> each.collation().rules())
                .constant(-1, "collencoding")
                .column("collcollate", libcLocale)
                .column("collctype", libcLocale)
                .column(
                        "colllocale",
                        each -> each.collation().provider() == Collation.Provider.ICU
                                        || each.collation().provider() == Collation.Provider.BUILTIN
                                ? each.collation().locale()
                                : null);
    }

    private static Optional<Expr> defaultOf(Type type) {
        return Optional.ofNullable(
                type.type instanceof DomainType && type.definition instanceof DomainDefinition domain
                        ? domain.defaultValue()
                        : null);
    }

    private static char kind(SqlType type) {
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

    /** The function for a type's input or output, or 0 for a pseudo-type or a type that CREATE EXTENSION made. */
    private int function(SqlType type, TypeRoutines.Job job) {
        List<Routine> found = catalog.builtins().routines(TypeRoutines.name(type, job));
        return found.isEmpty() ? 0 : found.get(0).oid();
    }
}
