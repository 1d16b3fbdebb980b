package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may do what to an object or column. It is absent until something is granted or revoked. */
public record Privileges(Header header, int column, List<Grant> grants) implements Annotation {
    public static @Nullable Privileges find(Catalog catalog, int subject, int column) {
        for (Privileges found : catalog.annotations(subject, Privileges.class)) {
            if (found.column == column) {
                return found;
            }
        }
        return null;
    }

    /** What has been granted, or what a built-in object starts with. Null while only the defaults hold. */
    public static @Nullable List<Grant> listed(Catalog catalog, CatalogObject subject, int column) {
        Privileges found = find(catalog, subject.oid(), column);
        if (found != null) {
            return found.grants;
        }
        return column == Address.WHOLE ? InitialGrants.of(subject) : null;
    }

    /** What is listed, or else the defaults. */
    public static List<Grant> inForce(Catalog catalog, CatalogObject subject, int column) {
        List<Grant> listed = listed(catalog, subject, column);
        if (listed != null) {
            return listed;
        }
        Securable kind = column == Address.WHOLE ? subject.objectClass().securable() : Securable.COLUMN;
        return kind == null ? List.of() : kind.defaults(subject.header().owner());
    }

    @Override
    public Privileges withHeader(Header newHeader) {
        return new Privileges(newHeader, column, grants);
    }
}
