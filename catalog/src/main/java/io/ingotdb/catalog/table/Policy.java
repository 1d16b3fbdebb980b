package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A policy of row-level security. Its conditions are over its table's columns, and may have subqueries. */
public record Policy(
        Header header,
        Command command,
        boolean permissive,
        List<Integer> roles,
        @Nullable Expr using,
        @Nullable Expr check)
        implements CatalogObject {
    /** The statements that it governs. */
    public enum Command {
        ALL,
        SELECT,
        INSERT,
        UPDATE,
        DELETE
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.POLICY;
    }

    @Override
    public void declare(Dependencies needs) {
        needs.goesWith(Address.of(header.parent()));
        needs.onExpression(using, header.parent(), Kind.NORMAL);
        needs.onExpression(check, header.parent(), Kind.NORMAL);
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, header.parent()));
    }

    @Override
    public Policy withHeader(Header newHeader) {
        return new Policy(newHeader, command, permissive, roles, using, check);
    }
}
