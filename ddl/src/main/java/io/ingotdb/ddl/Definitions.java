package io.ingotdb.ddl;

import io.ingotdb.ddl.access.Grants;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.access.Policies;
import io.ingotdb.ddl.access.Roles;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.RoutineLookup;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.routine.Aggregates;
import io.ingotdb.ddl.routine.Operators;
import io.ingotdb.ddl.routine.RoutineCreation;
import io.ingotdb.ddl.search.SearchDefinitions;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.ddl.table.Maintenance;
import io.ingotdb.ddl.table.TableAlteration;
import io.ingotdb.ddl.table.TableCreation;
import io.ingotdb.ddl.trigger.TriggerDefinitions;
import io.ingotdb.ddl.type.UserTypes;
import io.ingotdb.ddl.view.QueryTables;
import io.ingotdb.ddl.view.Views;
import io.ingotdb.parser.tree.AccessDefinition;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.SearchDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each statement that changes the catalog to the code that carries it out. */
public final class Definitions {
    private final Editor editor;
    private final Parameters parameters;
    private final @Nullable Object[] values;

    /** The parameters and their values are for the query of CREATE TABLE AS. */
    public Definitions(DefinitionContext session, Parameters parameters, @Nullable Object[] values) {
        this.editor = new Editor(session);
        this.parameters = parameters;
        this.values = values;
    }

    /** SELECT INTO as the CREATE TABLE AS that it means; any other statement as it is. */
    public static Statement normalized(Statement statement) {
        if (!(statement instanceof Query query)) {
            return statement;
        }
        Query leftmost = query;
        while (leftmost.body() instanceof Query.SetOperation operation) {
            leftmost = operation.left();
        }
        Query.Into into = leftmost.body() instanceof Query.Select select ? select.into() : null;
        return into == null
                ? statement
                : new RelationDefinition.CreateTableAs(
                        into.table(),
                        into.persistence(),
                        false,
                        false,
                        List.of(),
                        new RelationDefinition.Storage(null, List.of(), RelationDefinition.OnCommit.DEFAULT, null),
                        withoutInto(query),
                        true);
    }

    /** Returns the command tag. */
    public String execute(Definition definition) {
        if (definition instanceof RelationDefinition relation) {
            return ofRelation(relation);
        } else if (definition instanceof UserTypeDefinition type) {
            return new UserTypes(editor).execute(type);
        } else if (definition instanceof RoutineDefinition routine) {
            return ofRoutine(routine);
        } else if (definition instanceof AccessDefinition access) {
            return ofAccess(access);
        } else if (definition instanceof SearchDefinition search) {
            return new SearchDefinitions(editor).execute(search);
        } else if (definition instanceof Definition.Drop drop) {
            return run("DROP " + drop.kind().keywords(), () -> new ObjectCommands(editor).drop(drop));
        } else if (definition instanceof Definition.Comment comment) {
            return run("COMMENT", () -> new ObjectCommands(editor).comment(comment));
        } else if (definition instanceof Definition.SetOwner change) {
            return run("ALTER " + change.kind().keywords(), () -> new ObjectCommands(editor).setOwner(change));
        } else if (definition instanceof Definition.Rename rename) {
            return run("ALTER " + rename.kind().keywords(), () -> new Renaming(editor).rename(rename));
        } else if (definition instanceof Definition.SetSchema move) {
            return run("ALTER " + move.kind().keywords(), () -> new Renaming(editor).move(move));
        } else if (definition instanceof DatabaseDefinition.CreateSchema create) {
            return run("CREATE SCHEMA", () -> new Schemas(editor).create(create, this::execute));
        } else if (definition instanceof DatabaseDefinition.CreateExtension create) {
            return run("CREATE EXTENSION", () -> new Extensions(editor).create(create));
        } else if (definition instanceof DatabaseDefinition.UpdateExtension update) {
            return run("ALTER EXTENSION", () -> new Extensions(editor).update(update));
        }
        throw SqlException.unsupported("changing the members of an extension");
    }

    private String ofRelation(RelationDefinition definition) {
        if (definition instanceof RelationDefinition.CreateTable create) {
            return run("CREATE TABLE", new TableCreation(editor, create)::run);
        } else if (definition instanceof RelationDefinition.AlterTable alter) {
            return run("ALTER " + alter.kind().keywords(), new TableAlteration(editor, alter)::run);
        } else if (definition instanceof RelationDefinition.CreateTableAs create) {
            return new QueryTables(editor).create(create, parameters, values);
        } else if (definition instanceof RelationDefinition.RefreshMaterializedView refresh) {
            return run("REFRESH MATERIALIZED VIEW", () -> new QueryTables(editor).refresh(refresh));
        } else if (definition instanceof RelationDefinition.CreateView create) {
            return run("CREATE VIEW", () -> new Views(editor).create(create));
        } else if (definition instanceof RelationDefinition.CreateIndex create) {
            return run("CREATE INDEX", () -> new Indexes(editor).create(create));
        } else if (definition instanceof RelationDefinition.CreateSequence create) {
            return run("CREATE SEQUENCE", () -> new Sequences(editor).create(create));
        } else if (definition instanceof RelationDefinition.AlterSequence alter) {
            return run("ALTER SEQUENCE", () -> new Sequences(editor).alter(alter));
        } else if (definition instanceof RelationDefinition.Truncate truncate) {
            return run("TRUNCATE TABLE", () -> new Maintenance(editor).truncate(truncate));
        } else if (definition instanceof RelationDefinition.Reindex reindex) {
            return run("REINDEX", () -> new Maintenance(editor).reindex(reindex));
        } else if (definition instanceof RelationDefinition.Cluster cluster) {
            return run("CLUSTER", () -> new Maintenance(editor).cluster(cluster));
        } else if (definition instanceof RelationDefinition.CreateStatistics create) {
            return run("CREATE STATISTICS", () -> new Maintenance(editor).createStatistics(create));
        }
        RelationDefinition.AlterStatistics alter = (RelationDefinition.AlterStatistics) definition;
        Lookup lookup = new Lookup(editor);
        return run(
                "ALTER STATISTICS",
                () -> lookup.ifExists(
                        alter.ifExists(),
                        () -> lookup.find(ObjectKind.STATISTICS, new ObjectName.Named(alter.name()))));
    }

    private String ofRoutine(RoutineDefinition definition) {
        if (definition instanceof RoutineDefinition.CreateRoutine create) {
            return run(
                    create.procedure() ? "CREATE PROCEDURE" : "CREATE FUNCTION",
                    () -> new RoutineCreation(editor).create(create));
        } else if (definition instanceof RoutineDefinition.AlterRoutine alter) {
            return run("ALTER " + alter.kind().keywords(), () -> new RoutineCreation(editor).alter(alter));
        } else if (definition instanceof RoutineDefinition.CreateAggregate create) {
            return run("CREATE AGGREGATE", () -> new Aggregates(editor).create(create));
        } else if (definition instanceof RoutineDefinition.CreateOperator create) {
            return run("CREATE OPERATOR", () -> new Operators(editor).create(create));
        } else if (definition instanceof RoutineDefinition.AlterOperator alter) {
            return run(
                    "ALTER OPERATOR", () -> editor.requireOwner(new RoutineLookup(editor).operator(alter.operator())));
        }
        return run(
                "CREATE TRIGGER",
                () -> new TriggerDefinitions(editor).create((RoutineDefinition.CreateTrigger) definition));
    }

    private String ofAccess(AccessDefinition definition) {
        if (definition instanceof AccessDefinition.CreateRole create) {
            return run("CREATE ROLE", () -> new Roles(editor).create(create));
        } else if (definition instanceof AccessDefinition.AlterRole alter) {
            return run("ALTER ROLE", () -> new Roles(editor).alter(alter));
        } else if (definition instanceof AccessDefinition.GrantRole grant) {
            return run(grant.revoke() ? "REVOKE ROLE" : "GRANT ROLE", () -> new Roles(editor).grant(grant));
        } else if (definition instanceof AccessDefinition.Grant grant) {
            return run(grant.revoke() ? "REVOKE" : "GRANT", new Grants(editor, grant)::run);
        } else if (definition instanceof AccessDefinition.AlterDefaultPrivileges alter) {
            return run("ALTER DEFAULT PRIVILEGES", () -> new Grants(editor, alter.grant()).changeDefaults(alter));
        } else if (definition instanceof AccessDefinition.ReassignOwned reassign) {
            return run("REASSIGN OWNED", () -> new Ownership(editor).reassign(reassign));
        } else if (definition instanceof AccessDefinition.DropOwned drop) {
            return run("DROP OWNED", () -> new Ownership(editor).dropOwned(drop));
        } else if (definition instanceof AccessDefinition.CreatePolicy create) {
            return run("CREATE POLICY", () -> new Policies(editor).create(create));
        }
        return run("ALTER POLICY", () -> new Policies(editor).alter((AccessDefinition.AlterPolicy) definition));
    }

    private static String run(String tag, Runnable work) {
        work.run();
        return tag;
    }

    private static Query withoutInto(Query query) {
        Query.Body body = query.body() instanceof Query.SetOperation operation
                ? new Query.SetOperation(
                        operation.operator(),
                        operation.all(),
                        withoutInto(operation.left()),
                        operation.right(),
                        operation.position())
                : query.body() instanceof Query.Select select
                        ? new Query.Select(
                                select.distinct(),
                                select.distinctOn(),
                                select.items(),
                                null,
                                select.from(),
                                select.where(),
                                select.groupBy(),
                                select.groupByDistinct(),
                                select.having(),
                                select.windows(),
                                select.position())
                        : query.body();
        return new Query(
                query.with(), body, query.orderBy(), query.offset(), query.limit(), query.withTies(), query.locking());
    }
}
