package io.ingotdb.ddl.access;

import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoleName;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CREATE and ALTER POLICY. */
public record Policies(Editor editor) {
    public void create(AccessDefinition.CreatePolicy create) {
        Relation table = table(create.table());
        Policy bare = new Policy(
                editor.header(table.oid(), claim(table, create.name())),
                Policy.Command.valueOf(create.command().name()),
                create.permissive(),
                List.of(Role.PUBLIC),
                null,
                null);
        editor.put(changed(bare, table, create.roles(), create.using(), create.check()));
    }

    public void alter(AccessDefinition.AlterPolicy alter) {
        Relation table = table(alter.table());
        editor.put(changed(
                new Lookup(editor).member(table, ObjectKind.POLICY, Policy.class, alter.name()),
                table,
                alter.roles(),
                alter.using(),
                alter.check()));
    }

    public String claim(CatalogObject table, String name) {
        if (new Lookup(editor).member(table, Policy.class, name) != null) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT, "policy \"%s\" for table \"%s\" already exists", name, table.name());
        }
        return name;
    }

    private Relation table(QualifiedName name) {
        Lookup lookup = new Lookup(editor);
        return lookup.owned(LockMode.ACCESS_EXCLUSIVE, () -> lookup.table(name));
    }

    private Policy changed(
            Policy policy,
            Relation table,
            List<RoleName> roles,
            @Nullable Expression using,
            @Nullable Expression check) {
        if (check != null && (policy.command() == Policy.Command.SELECT || policy.command() == Policy.Command.DELETE)) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "WITH CHECK cannot be applied to SELECT or DELETE");
        } else if (using != null && policy.command() == Policy.Command.INSERT) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "only WITH CHECK expression allowed for INSERT");
        }
        return new Policy(
                policy.header(),
                policy.command(),
                policy.permissive(),
                roles.isEmpty() ? policy.roles() : Lists.map(roles, editor::grantee),
                using == null ? policy.using() : editor.analyzer.tableCondition(using, Clause.POLICY, table, "POLICY"),
                check == null ? policy.check() : editor.analyzer.tableCondition(check, Clause.POLICY, table, "POLICY"));
    }
}
