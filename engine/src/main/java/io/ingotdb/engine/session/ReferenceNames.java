package io.ingotdb.engine.session;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.BuiltinCollations;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.SearchNames;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.system.ComparisonOperators;
import io.ingotdb.types.ObjectNames;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Identifiers;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@code regclass} and its like, along a session's search path. */
final class ReferenceNames implements ObjectNames {
    /** The faults for which even {@code to_regclass} and its like fail. */
    private static final Set<String> NEVER_FORGIVEN = Set.of(
            SqlState.SYNTAX_ERROR.code(),
            SqlState.FEATURE_NOT_SUPPORTED.code(),
            SqlState.INVALID_PARAMETER_VALUE.code(),
            SqlState.INSUFFICIENT_PRIVILEGE.code());

    private final Session session;
    private final Names names;
    private final TypeNames typeNames;

    ReferenceNames(Session session) {
        this.session = session;
        names = new Names(session);
        typeNames = new TypeNames(session);
    }

    @Override
    public Object oid(SqlType type, String text) {
        ObjectReferenceType reference = (ObjectReferenceType) type;
        try {
            return switch (reference.referent()) {
                case RELATION -> relation(SqlParser.parseQualifiedName(text));
                case TYPE ->
                    text.isBlank() || text.strip().toLowerCase(Locale.ROOT).startsWith("setof ")
                            ? Rejection.of(SqlState.SYNTAX_ERROR, "invalid type name \"%s\"", text)
                            : type(text).oid();
                case SCHEMA -> schema(simpleName(text));
                case ROLE ->
                    Role.named(session.sharedCatalog(), simpleName(text)).oid();
                case COLLATION ->
                    names.collation(SqlParser.parseQualifiedName(text)).oid();
                case ROUTINE_NAME -> only(routines(SqlParser.parseQualifiedName(text)), "function", text);
                case OPERATOR_NAME -> only(operators(SqlParser.parseQualifiedName(text)), "operator", text);
                case ROUTINE, OPERATOR -> bySignature(reference.namesOperator(), text);
                case SEARCH_CONFIGURATION ->
                    new SearchNames(session)
                            .configuration(SqlParser.parseQualifiedName(text))
                            .oid();
                case SEARCH_DICTIONARY ->
                    new SearchNames(session)
                            .dictionary(SqlParser.parseQualifiedName(text))
                            .oid();
            };
        } catch (SqlException e) {
            // A position would refer to the value, not to the statement.
            SqlException error = new SqlException(e.code(), e.message());
            e.fields().forEach(error::with);
            if (NEVER_FORGIVEN.contains(e.code())) {
                throw error;
            }
            return Rejection.of(error);
        }
    }

    @Override
    public @Nullable String name(SqlType type, int oid) {
        ObjectReferenceType reference = (ObjectReferenceType) type;
        if (type.equals(Types.REGTYPE)) {
            SqlType named = session.type(oid);
            return named == null ? null : typeNames.describe(named);
        } else if (type.equals(Types.REGROLE)) {
            return session.sharedCatalog().find(oid) instanceof Role role ? Identifiers.quote(role.name()) : null;
        }
        CatalogObject object = reference.namesOperator() && oid < CatalogObject.FIRST_USER_OID
                ? builtinOperator(oid)
                : session.catalog().find(oid);
        return switch (reference.referent()) {
            case RELATION ->
                object instanceof Relation || object instanceof Index || object instanceof Sequence
                        ? relationName(object)
                        : null;
            case SCHEMA -> object instanceof Schema ? Identifiers.quote(object.name()) : null;
            case ROUTINE_NAME ->
                object instanceof Routine
                        ? qualified(object, routines(plain(object)).equals(List.of(object)))
                        : null;
            case OPERATOR_NAME ->
                object instanceof Operator
                        ? qualified(object, operators(plain(object)).equals(List.of(object)))
                        : null;
            case ROUTINE -> object instanceof Routine ? signature(object, routines(plain(object))) : null;
            case OPERATOR -> object instanceof Operator ? signature(object, operators(plain(object))) : null;
            case COLLATION -> collationName(object, oid);
            case SEARCH_CONFIGURATION ->
                object instanceof SearchObject.Configuration found
                        ? qualified(found, new SearchNames(session).isVisible(found))
                        : null;
            case SEARCH_DICTIONARY ->
                object instanceof SearchObject.Dictionary found
                        ? qualified(found, new SearchNames(session).isVisible(found))
                        : null;
            default -> null;
        };
    }

    private @Nullable Operator builtinOperator(int oid) {
        return session.catalog().builtins().allOperators().stream()
                .filter(each -> each.oid() == oid)
                .findAny()
                .orElseGet(() -> ComparisonOperators.find(oid));
    }

    private int relation(QualifiedName name) {
        return names.relation(name).oid();
    }

    private SqlType type(String text) {
        return typeNames
                .resolve(SqlParser.parseTypeName(text, session.values().dialect))
                .type();
    }

    private int schema(String name) {
        Schema schema = session.catalog().schema(name);
        if (schema == null) {
            throw new SqlException(SqlState.INVALID_SCHEMA_NAME, "schema \"%s\" does not exist", name);
        }
        return schema.oid();
    }

    private List<CatalogObject> routines(QualifiedName name) {
        return visible(session.catalog().routines(name.name()), name);
    }

    private List<CatalogObject> operators(QualifiedName name) {
        Stream<Operator> comparisons =
                ComparisonOperators.ALL.stream().filter(each -> each.name().equals(name.name()));
        return visible(
                Stream.concat(comparisons, session.catalog().operators(name.name()).stream())
                        .toList(),
                name);
    }

    /** Those in the name's schemas that no earlier one with the same argument types hides. */
    private List<CatalogObject> visible(List<? extends CatalogObject> candidates, QualifiedName name) {
        Map<List<Integer>, CatalogObject> found = new LinkedHashMap<>();
        for (int schema : names.schemasIfAny(name)) {
            for (CatalogObject candidate : candidates) {
                if (candidate.header().parent() == schema) {
                    found.putIfAbsent(argumentTypes(candidate), candidate);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private int bySignature(boolean operator, String text) {
        int open = text.indexOf('(');
        if (open < 0 || !text.strip().endsWith(")")) {
            throw new SqlException(
                    SqlState.INVALID_TEXT_REPRESENTATION, "expected a %s parenthesis", open < 0 ? "left" : "right");
        }
        QualifiedName name = SqlParser.parseQualifiedName(text.substring(0, open));
        List<String> arguments = splitArguments(text.substring(open + 1, text.lastIndexOf(')')));
        if (arguments.contains("")) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "expected a type name");
        }
        List<Integer> types = arguments.stream()
                .map(argument -> operator && argument.equalsIgnoreCase("none")
                        ? 0
                        : type(argument).oid())
                .toList();
        if (operator && types.size() != 2) {
            throw types.size() == 1
                    ? new SqlException(SqlState.UNDEFINED_PARAMETER, "missing argument")
                            .hint("Use NONE to denote the missing argument of a unary operator.")
                    : new SqlException(SqlState.TOO_MANY_ARGUMENTS, "too many arguments")
                            .hint("Provide two argument types for operator.");
        }
        List<CatalogObject> candidates = operator ? operators(name) : routines(name);
        return only(
                candidates.stream()
                        .filter(each -> argumentTypes(each).equals(types))
                        .toList(),
                operator ? "operator" : "function",
                text);
    }

    private String signature(CatalogObject object, List<CatalogObject> visible) {
        return argumentTypes(object).stream()
                .map(oid -> oid == 0 ? "NONE" : name(Types.REGTYPE, oid))
                .collect(Collectors.joining(",", qualified(object, visible.contains(object)) + "(", ")"));
    }

    private String relationName(CatalogObject object) {
        CatalogObject found = names.findRelation(plain(object));
        return qualified(object, found != null && found.oid() == object.oid());
    }

    private @Nullable String collationName(@Nullable CatalogObject object, int oid) {
        if (object instanceof CollationDefinition) {
            return qualified(
                    object, session.searchPath().contains(object.header().parent()));
        }
        return BuiltinCollations.definitions().stream()
                .filter(collation -> collation.oid() == oid)
                .map(collation -> Identifiers.quote(collation.name()))
                .findAny()
                .orElse(null);
    }

    private String qualified(CatalogObject object, boolean visible) {
        String name = object instanceof Operator ? object.name() : Identifiers.quote(object.name());
        return visible
                ? name
                : Identifiers.quote(session.catalog()
                                .get(object.header().parent(), Schema.class)
                                .name()) + "." + name;
    }

    private static int only(List<CatalogObject> found, String kind, String text) {
        boolean operator = kind.equals("operator");
        if (found.isEmpty()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION,
                    operator ? "operator does not exist: %s" : "function \"%s\" does not exist",
                    text);
        } else if (found.size() > 1) {
            throw new SqlException(
                    SqlState.AMBIGUOUS_FUNCTION,
                    operator ? "more than one operator named %s" : "more than one function named \"%s\"",
                    text);
        }
        return found.get(0).oid();
    }

    /** The oids of the argument types, with 0 for a prefix operator's missing left one. */
    private static List<Integer> argumentTypes(CatalogObject object) {
        if (object instanceof Operator operator) {
            SqlType left = operator.left();
            return List.of(left == null ? 0 : left.oid(), operator.right().oid());
        }
        return ((Routine) object).inputTypes().stream().map(SqlType::oid).toList();
    }

    /** Splits at the commas that are outside quotes and parentheses. */
    private static List<String> splitArguments(String list) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= list.length() && !list.isBlank(); i++) {
            char character = i == list.length() ? ',' : list.charAt(i);
            quoted ^= character == '"';
            if (!quoted && character == '(') {
                depth++;
            } else if (!quoted && character == ')') {
                depth--;
            }
            if (i == list.length() || (character == ',' && !quoted && depth == 0)) {
                arguments.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        return arguments;
    }

    private static QualifiedName plain(CatalogObject object) {
        return QualifiedName.of(object.name(), SqlException.NO_POSITION);
    }

    private static String simpleName(String text) {
        QualifiedName name = SqlParser.parseQualifiedName(text);
        if (name.parts().size() != 1) {
            throw new SqlException(SqlState.INVALID_NAME, "invalid name syntax");
        }
        return name.name();
    }
}
