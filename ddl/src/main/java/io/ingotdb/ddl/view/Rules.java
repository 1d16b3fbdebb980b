package io.ingotdb.ddl.view;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.analysis.RuleAnalyzer;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/** CREATE RULE, and turning rules on and off. */
public record Rules(Editor editor) {
    /** The name of the rule that stands for a view's query. */
    private static final String OF_VIEW = "_RETURN";

    public void create(RelationDefinition.CreateRule create) {
        Lookup lookup = new Lookup(editor);
        Relation relation = lookup.owned(LockMode.ACCESS_EXCLUSIVE, () -> lookup.relation(create.table()));
        if (relation.kind() == Relation.Kind.MATERIALIZED_VIEW) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "rules on materialized views are not supported");
        } else if (!relation.isTable() && relation.kind() != Relation.Kind.VIEW) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "relation \"%s\" cannot have rules", relation.name());
        } else if (create.event() == RelationDefinition.RuleEvent.SELECT) {
            replaceQuery(relation, create);
            return;
        } else if (create.name().equals(OF_VIEW)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "non-view rule for \"%s\" must not be named \"%s\"",
                    relation.name(),
                    OF_VIEW);
        }
        Rule old = create.orReplace() ? lookup.member(relation, Rule.class, create.name()) : null;
        Header header = old != null ? old.header() : editor.header(relation.oid(), claim(relation, create.name()));
        Rule rule = new RuleAnalyzer(editor.session, relation).analyze(header, create);
        checkReturning(rule, relation);
        editor.put(old == null ? rule : rule.withFiring(old.firing()));
    }

    public String claim(CatalogObject relation, String name) {
        if (new Lookup(editor).member(relation, Rule.class, name) != null
                || (name.equals(OF_VIEW) && relation.objectClass() == ObjectClass.VIEW)) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT, "rule \"%s\" for relation \"%s\" already exists", name, relation.name());
        }
        return name;
    }

    public void setFiring(Relation table, TableChange.SetRuleFiring change) {
        Rule rule = new Lookup(editor).member(table, ObjectKind.RULE, Rule.class, change.rule());
        editor.put(rule.withFiring(Trigger.Firing.valueOf(change.firing().name())));
    }

    /** The one rule ON SELECT is a view's query. */
    private void replaceQuery(Relation view, RelationDefinition.CreateRule create) {
        if (view.kind() != Relation.Kind.VIEW) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "relation \"%s\" cannot have ON SELECT rules", view.name());
        } else if (create.actions().size() != 1
                || !create.instead()
                || create.where() != null
                || !(create.actions().get(0) instanceof Query)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "rules on SELECT must have action INSTEAD SELECT");
        } else if (!create.orReplace()) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "\"%s\" is already a view", view.name());
        } else if (!create.name().equals(OF_VIEW)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "view rule for \"%s\" must be named \"%s\"",
                    view.name(),
                    OF_VIEW);
        }
        ResolvedStatement query = Views.definition(editor, create.actions().get(0), Parameters.NONE, "rules on SELECT");
        checkColumns(query.query().columns(), view, "SELECT rule's target list");
        editor.put(view.withQuery(query));
    }

    private void checkReturning(Rule rule, Relation relation) {
        List<Rule.Action> returning = Lists.filter(
                rule.actions(),
                action -> action.query() instanceof Modification change
                        && !change.targets().isEmpty());
        if (returning.size() > 1) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot have multiple RETURNING lists in a rule");
        } else if (!returning.isEmpty() && !rule.replaces()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "RETURNING lists are not supported in %s rules",
                    rule.condition() != null ? "conditional" : "non-INSTEAD");
        }
        returning.forEach(action -> checkColumns(action.query().targets(), relation, "RETURNING list"));
    }

    private static void checkColumns(List<Target> given, Relation relation, String list) {
        List<Integer> positions = relation.livePositions();
        if (given.size() != positions.size()) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "%s has too %s entries",
                    list,
                    given.size() > positions.size() ? "many" : "few");
        }
        for (int i = 0; i < given.size(); i++) {
            Column column = relation.column(positions.get(i));
            if (!given.get(i).variable().type().equals(column.type())) {
                throw new SqlException(
                        SqlState.INVALID_OBJECT_DEFINITION,
                        "%s's entry %s has different type from column \"%s\"",
                        list,
                        i + 1,
                        column.name());
            }
        }
    }
}
