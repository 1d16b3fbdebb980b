package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values of {@code aclitem}, which are kept as their text: {@code grantee=privileges/grantor}. */
public record AccessLists(Catalog shared) {
    private static final Pattern ITEM = Pattern.compile("((?:\"[^\"]*\")*|[^=]*)=([a-zA-Z*]*)/(.+)");

    private static final Pattern LETTER = Pattern.compile("[a-zA-Z]\\*?");

    @Builtin(value = "acldefault(char, oid) -> aclitem[]", stable = true)
    static ArrayValue defaults(SystemContext session, int letter, int owner) {
        for (Securable kind : Securable.values()) {
            if (kind.letter() == letter) {
                return ArrayValue.of(new AccessLists(session.sharedCatalog()).items(kind.defaults(owner)));
            }
        }
        throw new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "unrecognized object type abbreviation: %s", (char) letter);
    }

    @Builtin(
            value =
                    "aclexplode(acl aclitem[], OUT grantor oid, OUT grantee oid, OUT privilege_type text, OUT is_grantable bool) -> SETOF record",
            stable = true)
    static Iterator<Object[]> explode(SystemContext session, ArrayValue items) {
        AccessLists lists = new AccessLists(session.sharedCatalog());
        List<Object[]> rows = new ArrayList<>();
        for (Object item : items.elements()) {
            Matcher parts = parts(item);
            for (Privilege privilege : Privilege.values()) {
                if (parts.group(2).indexOf(privilege.letter()) >= 0) {
                    rows.add(new Object[] {
                        lists.oid(parts.group(3)),
                        lists.oid(parts.group(1)),
                        privilege.keywords(),
                        parts.group(2).contains(privilege.letter() + "*")
                    });
                }
            }
        }
        return rows.iterator();
    }

    @Builtin("makeaclitem(oid, oid, text, bool) -> aclitem")
    static String make(SystemContext session, int grantee, int grantor, String privileges, boolean grantable) {
        Set<Grant> grants = new HashSet<>();
        for (String word : RoleFunctions.words(privileges).toList()) {
            Privilege privilege = Privilege.named(word);
            if (privilege == null) {
                throw RoleFunctions.unrecognized(word);
            }
            grants.add(new Grant(grantee, grantor, privilege, grantable));
        }
        return new AccessLists(session.sharedCatalog())
                .items(List.copyOf(grants))
                .get(0);
    }
    /** Whether one item of the list, between the same two roles, has all that the given one has. */
    @Builtin(value = "aclcontains(aclitem[], aclitem) -> bool", operator = "@>")
    static boolean contains(ArrayValue items, String sought) {
        Matcher wanted = parts(sought);
        return Arrays.stream(items.elements())
                .map(AccessLists::parts)
                .anyMatch(held -> held.group(1).equals(wanted.group(1))
                        && held.group(3).equals(wanted.group(3))
                        && LETTER.matcher(wanted.group(2))
                                .results()
                                .allMatch(letter -> held.group(2).contains(letter.group())));
    }

    private static Matcher parts(@Nullable Object item) {
        if (item == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "ACL arrays must not contain null values");
        }
        Matcher parts = ITEM.matcher((String) item);
        if (!parts.matches()) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "invalid ACL item \"%s\"", item);
        }
        return parts;
    }
    /** Null while an object or column has only its default privileges. */
    @Nullable
    public List<String> of(Catalog catalog, int subject, int column) {
        CatalogObject object = catalog.find(subject);
        List<Grant> grants = object == null ? null : Privileges.listed(catalog, object, column);
        return grants == null ? null : items(grants);
    }

    public List<String> items(List<Grant> grants) {
        return grants.stream()
                .collect(Collectors.groupingBy(
                        grant -> List.of(grant.grantee(), grant.grantor()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> same.stream()
                        .sorted(Comparator.comparing(Grant::privilege))
                        .map(grant -> grant.privilege().letter() + (grant.grantable() ? "*" : ""))
                        .collect(Collectors.joining(
                                "",
                                name(same.get(0).grantee()) + "=",
                                "/" + name(same.get(0).grantor()))))
                .toList();
    }

    private String name(int role) {
        if (role == Role.PUBLIC) {
            return "";
        }
        String name = shared.find(role) instanceof Role found ? found.name() : Integer.toString(role);
        return name.matches("\\w*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private int oid(String name) {
        if (name.isEmpty()) {
            return Role.PUBLIC;
        }
        return Role.named(
                        shared,
                        name.startsWith("\"")
                                ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
                                : name)
                .oid();
    }
}
