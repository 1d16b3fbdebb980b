package io.ingotdb.engine.session;

import static io.ingotdb.engine.session.Command.Effect.READS;
import static io.ingotdb.engine.session.Command.Effect.WRITES;
import static io.ingotdb.engine.session.Command.acting;
import static io.ingotdb.engine.session.Command.answering;
import static io.ingotdb.engine.session.Command.definition;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.Extensions;
import io.ingotdb.ddl.ObjectCommands;
import io.ingotdb.ddl.Renaming;
import io.ingotdb.ddl.Schemas;
import io.ingotdb.ddl.access.Grants;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.access.Policies;
import io.ingotdb.ddl.access.Roles;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.remote.ForeignData;
import io.ingotdb.ddl.remote.Publications;
import io.ingotdb.ddl.routine.Aggregates;
import io.ingotdb.ddl.routine.Operators;
import io.ingotdb.ddl.routine.RoutineCreation;
import io.ingotdb.ddl.search.SearchDefinitions;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.ddl.table.Maintenance;
import io.ingotdb.ddl.table.TableAlteration;
import io.ingotdb.ddl.table.TableCreation;
import io.ingotdb.ddl.trigger.EventTriggers;
import io.ingotdb.ddl.trigger.TriggerDefinitions;
import io.ingotdb.ddl.type.Domains;
import io.ingotdb.ddl.type.EncodingConversions;
import io.ingotdb.ddl.type.Enums;
import io.ingotdb.ddl.type.UserTypes;
import io.ingotdb.ddl.view.QueryTables;
import io.ingotdb.ddl.view.Rules;
import io.ingotdb.ddl.view.Views;
import io.ingotdb.parser.tree.AccessDefinition.AlterDefaultPrivileges;
import io.ingotdb.parser.tree.AccessDefinition.AlterPolicy;
import io.ingotdb.parser.tree.AccessDefinition.AlterRole;
import io.ingotdb.parser.tree.AccessDefinition.CreatePolicy;
import io.ingotdb.parser.tree.AccessDefinition.CreateRole;
import io.ingotdb.parser.tree.AccessDefinition.DropOwned;
import io.ingotdb.parser.tree.AccessDefinition.Grant;
import io.ingotdb.parser.tree.AccessDefinition.GrantRole;
import io.ingotdb.parser.tree.AccessDefinition.ReassignOwned;
import io.ingotdb.parser.tree.DatabaseDefinition.AlterDatabase;
import io.ingotdb.parser.tree.DatabaseDefinition.AlterExtensionMember;
import io.ingotdb.parser.tree.DatabaseDefinition.AlterSetting;
import io.ingotdb.parser.tree.DatabaseDefinition.AlterTablespace;
import io.ingotdb.parser.tree.DatabaseDefinition.CreateConversion;
import io.ingotdb.parser.tree.DatabaseDefinition.CreateDatabase;
import io.ingotdb.parser.tree.DatabaseDefinition.CreateExtension;
import io.ingotdb.parser.tree.DatabaseDefinition.CreateSchema;
import io.ingotdb.parser.tree.DatabaseDefinition.CreateTablespace;
import io.ingotdb.parser.tree.DatabaseDefinition.UpdateExtension;
import io.ingotdb.parser.tree.Definition.Comment;
import io.ingotdb.parser.tree.Definition.Drop;
import io.ingotdb.parser.tree.Definition.Rename;
import io.ingotdb.parser.tree.Definition.SecurityLabel;
import io.ingotdb.parser.tree.Definition.SetOwner;
import io.ingotdb.parser.tree.Definition.SetSchema;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.RelationDefinition.AlterSequence;
import io.ingotdb.parser.tree.RelationDefinition.AlterStatistics;
import io.ingotdb.parser.tree.RelationDefinition.AlterTable;
import io.ingotdb.parser.tree.RelationDefinition.Cluster;
import io.ingotdb.parser.tree.RelationDefinition.CreateIndex;
import io.ingotdb.parser.tree.RelationDefinition.CreateRule;
import io.ingotdb.parser.tree.RelationDefinition.CreateSequence;
import io.ingotdb.parser.tree.RelationDefinition.CreateStatistics;
import io.ingotdb.parser.tree.RelationDefinition.CreateTable;
import io.ingotdb.parser.tree.RelationDefinition.CreateTableAs;
import io.ingotdb.parser.tree.RelationDefinition.CreateView;
import io.ingotdb.parser.tree.RelationDefinition.RefreshMaterializedView;
import io.ingotdb.parser.tree.RelationDefinition.Reindex;
import io.ingotdb.parser.tree.RelationDefinition.Truncate;
import io.ingotdb.parser.tree.RemoteDefinition.AlterPublication;
import io.ingotdb.parser.tree.RemoteDefinition.AlterPublicationOptions;
import io.ingotdb.parser.tree.RemoteDefinition.AlterServer;
import io.ingotdb.parser.tree.RemoteDefinition.CreateForeignTable;
import io.ingotdb.parser.tree.RemoteDefinition.CreatePublication;
import io.ingotdb.parser.tree.RemoteDefinition.CreateServer;
import io.ingotdb.parser.tree.RemoteDefinition.DefineUserMapping;
import io.ingotdb.parser.tree.RemoteDefinition.DefineWrapper;
import io.ingotdb.parser.tree.RoutineDefinition.AlterEventTrigger;
import io.ingotdb.parser.tree.RoutineDefinition.AlterOperator;
import io.ingotdb.parser.tree.RoutineDefinition.AlterRoutine;
import io.ingotdb.parser.tree.RoutineDefinition.CreateAggregate;
import io.ingotdb.parser.tree.RoutineDefinition.CreateEventTrigger;
import io.ingotdb.parser.tree.RoutineDefinition.CreateOperator;
import io.ingotdb.parser.tree.RoutineDefinition.CreateRoutine;
import io.ingotdb.parser.tree.RoutineDefinition.CreateTrigger;
import io.ingotdb.parser.tree.SearchDefinition.AlterDictionary;
import io.ingotdb.parser.tree.SearchDefinition.CreateConfiguration;
import io.ingotdb.parser.tree.SearchDefinition.CreateDictionary;
import io.ingotdb.parser.tree.SearchDefinition.DropMapping;
import io.ingotdb.parser.tree.SearchDefinition.ReplaceDictionary;
import io.ingotdb.parser.tree.SearchDefinition.SetMapping;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.UserTypeDefinition.AddEnumLabel;
import io.ingotdb.parser.tree.UserTypeDefinition.AlterBaseType;
import io.ingotdb.parser.tree.UserTypeDefinition.AlterDomain;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateBaseType;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateCast;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateCollation;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateComposite;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateDomain;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateEnum;
import io.ingotdb.parser.tree.UserTypeDefinition.CreateRange;
import io.ingotdb.parser.tree.UserTypeDefinition.RefreshCollation;
import io.ingotdb.parser.tree.UserTypeDefinition.RenameEnumLabel;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations of the statements that change definitions. */
final class DefinitionCommands {
    static final Map<Class<?>, Command<?>> TABLE = Command.byKind(List.of(
            acting(Drop.class, drop -> "DROP " + drop.kind().keywords(), WRITES, DefinitionCommands::drop)
                    .outsideBlocks(DefinitionCommands::nameOutsideBlocks),
            acting(
                            Rename.class,
                            statement -> "ALTER " + statement.kind().keywords(),
                            WRITES,
                            DefinitionCommands::rename)
                    .outsideBlocks(rename -> rename.kind() == ObjectKind.DATABASE ? "ALTER DATABASE RENAME" : null),
            definition(
                    SetSchema.class,
                    set -> "ALTER " + set.kind().keywords(),
                    (editor, set) -> new Renaming(editor).move(set)),
            definition(
                    SetOwner.class,
                    set -> "ALTER " + set.kind().keywords(),
                    (editor, set) -> new ObjectCommands(editor).setOwner(set)),
            definition(Comment.class, "COMMENT", (editor, comment) -> new ObjectCommands(editor).comment(comment)),
            acting(
                            CreateDatabase.class,
                            "CREATE DATABASE",
                            WRITES,
                            (session, create) -> new DatabaseCommands(session).create(create))
                    .outsideBlocks(create -> "CREATE DATABASE"),
            acting(
                    AlterDatabase.class,
                    "ALTER DATABASE",
                    WRITES,
                    (session, alter) -> new DatabaseCommands(session).alter(alter)),
            acting(
                    AlterSetting.class,
                    alter -> alter.role() == null && alter.database() != null ? "ALTER DATABASE" : "ALTER ROLE",
                    WRITES,
                    (session, alter) -> new DatabaseCommands(session).alterSetting(alter)),
            answering(CreateSchema.class, "CREATE SCHEMA", WRITES, DefinitionCommands::createSchema),
            definition(
                    CreateExtension.class,
                    "CREATE EXTENSION",
                    (editor, create) -> new Extensions(editor).create(create)),
            definition(
                    UpdateExtension.class,
                    "ALTER EXTENSION",
                    (editor, update) -> new Extensions(editor).update(update)),
            definition(
                    AlterExtensionMember.class,
                    "ALTER EXTENSION",
                    (editor, alter) -> new Extensions(editor).alterMember(alter)),
            definition(
                    CreateConversion.class,
                    "CREATE CONVERSION",
                    (editor, create) -> new EncodingConversions(editor).create(create)),
            definition(CreateTable.class, "CREATE TABLE", (editor, create) -> new TableCreation(editor, create).run()),
            definition(
                    AlterTable.class,
                    alter -> "ALTER " + alter.kind().keywords(),
                    (editor, alter) -> new TableAlteration(editor, alter).run()),
            answering(
                    CreateTableAs.class,
                    create -> create.materializedView() ? "CREATE MATERIALIZED VIEW" : "CREATE TABLE AS",
                    WRITES,
                    DefinitionCommands::createTableAs),
            definition(
                    RefreshMaterializedView.class,
                    "REFRESH MATERIALIZED VIEW",
                    (editor, refresh) -> new QueryTables(editor).refresh(refresh)),
            definition(CreateView.class, "CREATE VIEW", (editor, create) -> new Views(editor).create(create)),
            definition(CreateIndex.class, "CREATE INDEX", (editor, create) -> new Indexes(editor).create(create))
                    .outsideBlocks(create -> create.concurrently() ? "CREATE INDEX CONCURRENTLY" : null),
            definition(
                    CreateSequence.class, "CREATE SEQUENCE", (editor, create) -> new Sequences(editor).create(create)),
            definition(AlterSequence.class, "ALTER SEQUENCE", (editor, alter) -> new Sequences(editor).alter(alter)),
            definition(
                    Truncate.class, "TRUNCATE TABLE", (editor, truncate) -> new Maintenance(editor).truncate(truncate)),
            acting(
                            Reindex.class,
                            "REINDEX",
                            READS,
                            (session, reindex) -> new Maintenance(new Editor(session)).reindex(reindex))
                    .outsideBlocks(DefinitionCommands::nameOutsideBlocks),
            acting(
                            Cluster.class,
                            "CLUSTER",
                            READS,
                            (session, cluster) -> new Maintenance(new Editor(session)).cluster(cluster))
                    .outsideBlocks(cluster -> cluster.table() == null ? "CLUSTER" : null),
            definition(
                    CreateStatistics.class,
                    "CREATE STATISTICS",
                    (editor, create) -> new Maintenance(editor).createStatistics(create)),
            definition(
                    AlterStatistics.class,
                    "ALTER STATISTICS",
                    (editor, alter) -> new Maintenance(editor).alterStatistics(alter)),
            definition(CreateEnum.class, "CREATE TYPE", (editor, create) -> new Enums(editor).create(create)),
            definition(
                    CreateComposite.class,
                    "CREATE TYPE",
                    (editor, create) -> new UserTypes(editor).createComposite(create)),
            definition(CreateRange.class, "CREATE TYPE", (editor, create) -> new UserTypes(editor).createRange(create)),
            unsupported(CreateBaseType.class, "CREATE TYPE", "a base type of the user's"),
            unsupported(AlterBaseType.class, "ALTER TYPE", "a base type of the user's"),
            definition(AddEnumLabel.class, "ALTER TYPE", (editor, add) -> new Enums(editor).add(add)),
            definition(RenameEnumLabel.class, "ALTER TYPE", (editor, rename) -> new Enums(editor).rename(rename)),
            definition(CreateDomain.class, "CREATE DOMAIN", (editor, create) -> new Domains(editor).create(create)),
            definition(AlterDomain.class, "ALTER DOMAIN", (editor, alter) -> new Domains(editor).alter(alter)),
            definition(CreateCast.class, "CREATE CAST", (editor, create) -> new UserTypes(editor).createCast(create)),
            definition(
                    CreateCollation.class,
                    "CREATE COLLATION",
                    (editor, create) -> new UserTypes(editor).createCollation(create)),
            definition(
                    RefreshCollation.class,
                    "ALTER COLLATION",
                    (editor, refresh) -> new UserTypes(editor).refreshCollation(refresh)),
            acting(
                    CreateRoutine.class,
                    create -> create.procedure() ? "CREATE PROCEDURE" : "CREATE FUNCTION",
                    WRITES,
                    DefinitionCommands::createRoutine),
            definition(
                    AlterRoutine.class,
                    alter -> "ALTER " + alter.kind().keywords(),
                    (editor, alter) -> new RoutineCreation(editor).alter(alter)),
            definition(
                    CreateAggregate.class,
                    "CREATE AGGREGATE",
                    (editor, create) -> new Aggregates(editor).create(create)),
            definition(
                    CreateOperator.class, "CREATE OPERATOR", (editor, create) -> new Operators(editor).create(create)),
            definition(AlterOperator.class, "ALTER OPERATOR", (editor, alter) -> new Operators(editor).alter(alter)),
            definition(
                    CreateTrigger.class,
                    "CREATE TRIGGER",
                    (editor, create) -> new TriggerDefinitions(editor).create(create)),
            definition(
                    CreateConfiguration.class,
                    "CREATE TEXT SEARCH CONFIGURATION",
                    (editor, create) -> new SearchDefinitions(editor).createConfiguration(create)),
            definition(
                    CreateDictionary.class,
                    "CREATE TEXT SEARCH DICTIONARY",
                    (editor, create) -> new SearchDefinitions(editor).createDictionary(create)),
            definition(
                    AlterDictionary.class,
                    "ALTER TEXT SEARCH DICTIONARY",
                    (editor, alter) -> new SearchDefinitions(editor).alterDictionary(alter)),
            definition(
                    SetMapping.class,
                    "ALTER TEXT SEARCH CONFIGURATION",
                    (editor, set) -> new SearchDefinitions(editor).setMapping(set)),
            definition(
                    ReplaceDictionary.class,
                    "ALTER TEXT SEARCH CONFIGURATION",
                    (editor, replace) -> new SearchDefinitions(editor).replaceDictionary(replace)),
            definition(
                    DropMapping.class,
                    "ALTER TEXT SEARCH CONFIGURATION",
                    (editor, drop) -> new SearchDefinitions(editor).dropMapping(drop)),
            definition(CreateRole.class, "CREATE ROLE", (editor, create) -> new Roles(editor).create(create)),
            definition(AlterRole.class, "ALTER ROLE", (editor, alter) -> new Roles(editor).alter(alter)),
            definition(GrantRole.class, DefinitionCommands::tagOf, (editor, grant) -> new Roles(editor).grant(grant)),
            definition(
                    Grant.class,
                    grant -> grant.revoke() ? "REVOKE" : "GRANT",
                    (editor, grant) -> new Grants(editor, grant).run()),
            definition(
                    AlterDefaultPrivileges.class,
                    "ALTER DEFAULT PRIVILEGES",
                    (editor, alter) -> new Grants(editor, alter.grant()).changeDefaults(alter)),
            definition(
                    ReassignOwned.class,
                    "REASSIGN OWNED",
                    (editor, reassign) -> new Ownership(editor).reassign(reassign)),
            definition(DropOwned.class, "DROP OWNED", (editor, drop) -> new Ownership(editor).dropOwned(drop)),
            definition(CreatePolicy.class, "CREATE POLICY", (editor, create) -> new Policies(editor).create(create)),
            definition(AlterPolicy.class, "ALTER POLICY", (editor, alter) -> new Policies(editor).alter(alter)),
            definition(
                    SecurityLabel.class, "SECURITY LABEL", (editor, label) -> new ObjectCommands(editor).label(label)),
            definition(CreateRule.class, "CREATE RULE", (editor, create) -> new Rules(editor).create(create)),
            definition(
                    CreateEventTrigger.class,
                    "CREATE EVENT TRIGGER",
                    (editor, create) -> new EventTriggers(editor).create(create)),
            definition(
                    AlterEventTrigger.class,
                    "ALTER EVENT TRIGGER",
                    (editor, alter) -> new EventTriggers(editor).alter(alter)),
            definition(
                            CreateTablespace.class,
                            "CREATE TABLESPACE",
                            (editor, create) -> new Tablespaces(editor).create(create))
                    .outsideBlocks(create -> "CREATE TABLESPACE"),
            definition(
                    AlterTablespace.class, "ALTER TABLESPACE", (editor, alter) -> new Tablespaces(editor).alter(alter)),
            definition(
                    CreatePublication.class,
                    "CREATE PUBLICATION",
                    (editor, create) -> new Publications(editor).create(create)),
            definition(
                    AlterPublication.class,
                    "ALTER PUBLICATION",
                    (editor, alter) -> new Publications(editor).alter(alter)),
            definition(
                    AlterPublicationOptions.class,
                    "ALTER PUBLICATION",
                    (editor, alter) -> new Publications(editor).alterOptions(alter)),
            definition(
                    DefineWrapper.class,
                    define -> define.create() ? "CREATE FOREIGN DATA WRAPPER" : "ALTER FOREIGN DATA WRAPPER",
                    (editor, define) -> new ForeignData(editor).defineWrapper(define)),
            definition(
                    CreateServer.class,
                    "CREATE SERVER",
                    (editor, create) -> new ForeignData(editor).createServer(create)),
            definition(
                    AlterServer.class, "ALTER SERVER", (editor, alter) -> new ForeignData(editor).alterServer(alter)),
            definition(
                    DefineUserMapping.class,
                    define -> define.create() ? "CREATE USER MAPPING" : "ALTER USER MAPPING",
                    (editor, define) -> new ForeignData(editor).defineMapping(define)),
            definition(
                    CreateForeignTable.class,
                    "CREATE FOREIGN TABLE",
                    (editor, create) -> new ForeignData(editor)
                            .createTable(
                                    create,
                                    table -> new TableCreation(editor, table).create(Relation.Kind.FOREIGN_TABLE)))));

    private DefinitionCommands() {}

    private static <S extends Statement> Command<S> unsupported(Class<S> kind, String tag, String feature) {
        return definition(kind, tag, (editor, statement) -> {
            throw SqlException.unsupported(feature);
        });
    }

    private static void drop(Session session, Drop drop) {
        if (drop.kind() == ObjectKind.DATABASE) {
            new DatabaseCommands(session).drop(drop);
        } else {
            new ObjectCommands(new Editor(session)).drop(drop);
        }
    }

    private static void rename(Session session, Rename rename) {
        if (rename.kind() == ObjectKind.DATABASE) {
            new DatabaseCommands(session).rename(rename);
        } else {
            new Renaming(new Editor(session)).rename(rename);
        }
    }

    private static @Nullable Result createSchema(Command.Execution execution, CreateSchema create) {
        new Schemas(execution.editor())
                .create(create, element -> Commands.of(element).run(execution, element));
        return null;
    }

    private static Result createTableAs(Command.Execution execution, CreateTableAs create) {
        Parameters parameters = execution.prepared().parameters();
        return StoredResult.of(new QueryTables(execution.editor()).create(create, parameters, execution.parameters()));
    }

    private static void createRoutine(Session session, CreateRoutine create) {
        Catalog before = session.catalog();
        new RoutineCreation(new Editor(session)).create(create);
        session.routines().validateNew(create.name().name(), before);
    }

    private static @Nullable String nameOutsideBlocks(Drop drop) {
        if (drop.kind() == ObjectKind.DATABASE || drop.kind() == ObjectKind.TABLESPACE) {
            return "DROP " + drop.kind().keywords();
        }
        return drop.concurrently() ? "DROP INDEX CONCURRENTLY" : null;
    }

    private static @Nullable String nameOutsideBlocks(Reindex reindex) {
        if (new OptionList(reindex.options()).isOn("concurrently", false)) {
            return "REINDEX CONCURRENTLY";
        }
        return switch (reindex.target()) {
            case INDEX, TABLE -> null;
            case SCHEMA, DATABASE, SYSTEM -> "REINDEX " + reindex.target();
        };
    }

    private static String tagOf(GrantRole grant) {
        if (grant.asAlterGroup()) {
            return "ALTER ROLE";
        }
        return grant.revoke() ? "REVOKE ROLE" : "GRANT ROLE";
    }
}
