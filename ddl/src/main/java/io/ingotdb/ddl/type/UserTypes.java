package io.ingotdb.ddl.type;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.standard.StandardCasts;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.catalog.type.RangeDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The statements about types, casts and collations. */
public record UserTypes(Editor editor) {
    public void refreshCollation(UserTypeDefinition.RefreshCollation refresh) {
        editor.names.collation(refresh.name());
        editor.notice("version has not changed");
    }

    public void createComposite(UserTypeDefinition.CreateComposite create) {
        Naming naming = new Naming(editor);
        Naming.Place place = naming.place(create.name(), Persistence.PERMANENT);
        naming.claimType(place.schema(), create.name().name());
        naming.claimRelation(place.schema(), create.name().name(), false);
        List<Column> columns = Lists.map(
                create.fields(),
                field -> Columns.declare(
                        editor, field.name(), Columns.typeOf(editor, field.name(), field.type()), field.collation()));
        Columns.requireDistinct(columns, false);
        naming.createRelation(place, create.name().name(), Relation.Kind.COMPOSITE_TYPE, columns);
    }

    public void createRange(UserTypeDefinition.CreateRange create) {
        Naming naming = new Naming(editor);
        Header header = naming.typeHeader(create.name());
        OptionList options = new OptionList(create.options())
                .only(
                        "type",
                        Set.of(
                                "subtype",
                                "subtype_opclass",
                                "collation",
                                "canonical",
                                "subtype_diff",
                                "multirange_type_name"));
        SqlType subtype = subtype(options);
        QualifiedName written = options.name("multirange_type_name");
        String multirange = written != null ? written.name() : multirangeName(header.name());
        naming.claimType(header.parent(), multirange);
        DefinitionContext session = editor.session;
        RangeType type = new RangeType(
                header.oid(), session.newOid(), header.name(), subtype, session.newOid(), session.newOid(), multirange);
        Map<SqlType, SqlType> counterparts = Map.of(
                Types.INT4,
                subtype,
                Types.INT4RANGE,
                type,
                requireNonNull(Types.INT4RANGE.array()),
                requireNonNull(type.array()),
                Types.INT4RANGE.multirange(),
                type.multirange());
        editor.put(new RangeDefinition(header, type, multirange, List.of()));
        // The built-in constructors take their types from the call, so those of one range type serve any other.
        List<Integer> constructors = new ArrayList<>();
        for (Routine pattern : Lists.concat(
                editor.catalog().builtins().routines("int4range"),
                inOrderOfCreation(editor.catalog().builtins().routines("int4multirange")))) {
            Header own =
                    editor.header(header.parent(), pattern.name().equals("int4range") ? header.name() : multirange);
            List<Routine.Parameter> parameters = Lists.map(
                    pattern.parameters(),
                    each -> new Routine.Parameter(
                            each.name(),
                            counterparts.getOrDefault(each.type(), each.type()),
                            each.mode(),
                            each.defaultValue()));
            constructors.add(editor.put(new Routine(
                            own,
                            pattern.kind(),
                            parameters,
                            counterparts.getOrDefault(pattern.returnType(), type),
                            false,
                            0,
                            pattern.volatility(),
                            pattern.strict(),
                            false,
                            Map.of(),
                            pattern.body()))
                    .oid());
        }
        editor.create(new RangeDefinition(header, type, multirange, List.copyOf(constructors)));
    }

    /** PostgreSQL's order, by which code generators number the overloads: the variadic one comes last. */
    private static List<Routine> inOrderOfCreation(List<Routine> constructors) {
        return constructors.stream()
                .sorted(Comparator.comparingInt((Routine each) -> each.inputs().size())
                        .thenComparing(
                                each -> Lists.any(each.inputs(), input -> input.mode() == Routine.Mode.VARIADIC)))
                .toList();
    }

    private static String multirangeName(String range) {
        return range.contains("range") ? range.replaceFirst("range", "multirange") : range + "_multirange";
    }

    private SqlType subtype(OptionList options) {
        TypeName name = options.type("subtype");
        if (name == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "type attribute \"subtype\" is required");
        }
        SqlType subtype = editor.types.resolve(name).type();
        editor.requireUsage(subtype);
        QualifiedName difference = options.name("subtype_diff");
        if (Columns.isPseudoType(subtype) || !subtype.hasOrder()) {
            throw subtype.hasOrder()
                    ? new SqlException(
                            SqlState.DATATYPE_MISMATCH, "range subtype cannot be %s", editor.types.describe(subtype))
                    : new SqlException(
                            SqlState.UNDEFINED_OBJECT,
                            "data type %s has no default operator class for access method \"btree\"",
                            editor.types.describe(subtype));
        } else if (options.has("canonical")
                || !Columns.collation(editor, subtype, options.name("collation"))
                        .isCodePointOrder()) {
            throw SqlException.unsupported("a range type with a canonical function or a linguistic collation");
        } else if (difference != null) {
            editor.require(
                    new RoutineFinder(editor.session).function(difference, List.of(subtype, subtype)),
                    Privilege.EXECUTE);
        }
        return subtype;
    }

    public void createCast(UserTypeDefinition.CreateCast create) {
        SqlType source = editor.types.resolve(create.source()).type();
        SqlType target = editor.types.resolve(create.target()).type();
        Routine function = create.function() == null
                ? null
                : new RoutineFinder(editor.session).routine(ObjectKind.FUNCTION, create.function());
        String pair = "from type " + editor.types.describe(source) + " to type " + editor.types.describe(target);
        if (!owns(source) && !owns(target)) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "must be owner of type %s or type %s",
                    editor.types.describe(source),
                    editor.types.describe(target));
        } else if (Columns.isPseudoType(source) || Columns.isPseudoType(target)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "%s data type %s is a pseudo-type",
                    Columns.isPseudoType(source) ? "source" : "target",
                    Columns.isPseudoType(source) ? create.source() : create.target());
        } else if (function != null
                && (function.inputs().isEmpty()
                        || function.inputs().size() > 3
                        || !sharesValues(source, function.inputTypes().get(0))
                        || !sharesValues(function.returnType(), target)
                        || function.returnsSet())) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "cast function must take the source data type and return the target data type");
        } else if (function == null && !create.inOut() && !sharesValues(source, target)) {
            throw SqlException.unsupported("a cast without a function " + pair);
        } else if (source.equals(target)
                && (function == null || function.inputs().size() < 2)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "source data type and target data type are the same");
        }
        editor.requireUsage(source);
        editor.requireUsage(target);
        if (function != null) {
            editor.require(function, Privilege.EXECUTE);
        }
        editor.lockName(Key.Space.CAST, source.oid(), "");
        if (editor.catalog().find(Key.of(Key.Space.CAST, source.oid()), UserCast.class).stream()
                        .anyMatch(cast -> cast.target().equals(target))
                || StandardCasts.all().stream()
                        .anyMatch(cast ->
                                cast.source().equals(source) && cast.target().equals(target))) {
            throw new SqlException(SqlState.DUPLICATE_OBJECT, "cast %s already exists", pair);
        }
        editor.put(new UserCast(
                editor.header(0, ""),
                source,
                target,
                CastContext.valueOf(create.context().name()),
                function == null ? 0 : function.oid(),
                create.inOut()));
    }

    private boolean owns(SqlType type) {
        TypeDefinition definition = editor.catalog().definitionOf(type.oid());
        return editor.session
                .authority()
                .actsAs(
                        definition == null
                                ? CatalogObject.BOOTSTRAP_ROLE
                                : definition.header().owner());
    }

    private boolean sharesValues(SqlType source, SqlType target) {
        Conversion conversion = editor.coercions.conversion(source.base(), target.base(), CastContext.EXPLICIT);
        return Polymorphism.isPolymorphic(target) || (conversion != null && conversion.has(CastRule.Trait.RELABEL));
    }

    public void createCollation(UserTypeDefinition.CreateCollation create) {
        OptionList options = new OptionList(create.options())
                .only(
                        "collation",
                        Set.of(
                                "from",
                                "locale",
                                "lc_collate",
                                "lc_ctype",
                                "provider",
                                "deterministic",
                                "rules",
                                "version"));
        int schema = new Naming(editor).schemaFor(create.name());
        String name = create.name().name();
        editor.lockName(Key.Space.COLLATION, schema, name);
        if (!editor.catalog().find(new Key(Key.Space.COLLATION, schema, name)).isEmpty()) {
            editor.skipDuplicate(
                    create.ifNotExists(),
                    new SqlException(SqlState.DUPLICATE_OBJECT, "collation \"%s\" already exists", name));
            return;
        }
        QualifiedName from = options.name("from");
        Collation original = from == null ? null : editor.names.collation(from);
        String locale =
                original != null ? original.locale() : options.text(options.has("locale") ? "locale" : "lc_collate");
        String provider = Objects.requireNonNullElse(
                        options.text("provider"),
                        original != null ? original.provider().name() : "libc")
                .toUpperCase(Locale.ROOT);
        boolean deterministic = options.isOn("deterministic", original == null || original.deterministic());
        String rules = original == null ? options.text("rules") : original.rules();
        if (locale == null) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "parameter \"locale\" must be specified");
        } else if (!Set.of("LIBC", "ICU", "BUILTIN").contains(provider)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "unrecognized collation provider: %s",
                    provider.toLowerCase(Locale.ROOT));
        } else if (!deterministic && !provider.equals("ICU")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "nondeterministic collations not supported with this provider");
        } else if (rules != null && !provider.equals("ICU")) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "ICU rules cannot be specified unless locale provider is ICU");
        }
        if (original == null && provider.equals("ICU")) {
            locale = standardForm(locale);
        }
        Header header = editor.header(schema, name);
        Collation collation =
                new Collation(header.oid(), name, Collation.Provider.valueOf(provider), locale, deterministic, rules);
        if (rules != null) {
            collation.comparator(); // It fails if they cannot be read.
        }
        editor.put(new CollationDefinition(header, collation));
    }

    private String standardForm(String locale) {
        String tag = Collation.languageTag(locale);
        if (!tag.equals(locale)) {
            editor.notice("using standard form \"%s\" for ICU locale \"%s\"", tag, locale);
        }
        return tag;
    }
}
