package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about publications and foreign data. */
public sealed interface RemoteDefinition extends Definition {
    /** A table in a publication, with the columns and rows that are wanted. */
    record Table(
            TableReference table,
            List<String> columns,
            @Nullable Expression where) {}

    /** What a publication is FOR. The empty name stands for CURRENT_SCHEMA. */
    record Contents(List<Table> tables, List<String> schemas) {}

    /** CREATE PUBLICATION. */
    record CreatePublication(String name, boolean allTables, Contents contents, List<Option> options)
            implements RemoteDefinition {}

    /** ALTER PUBLICATION with ADD, SET or DROP of tables and schemas. */
    record AlterPublication(ObjectName publication, OptionChange.Action action, Contents contents)
            implements RemoteDefinition {}

    /** {@code ALTER PUBLICATION ... SET (...)} */
    record AlterPublicationOptions(ObjectName publication, List<Option> options) implements RemoteDefinition {}

    /** CREATE, or else ALTER, FOREIGN DATA WRAPPER. The functions are {@code handler} and {@code validator}, with no value for NO. */
    record DefineWrapper(boolean create, String name, List<Option> functions, List<OptionChange> options)
            implements RemoteDefinition {}

    /** CREATE SERVER. */
    record CreateServer(
            String name,
            boolean ifNotExists,
            @Nullable String type,
            @Nullable String version,
            String wrapper,
            List<OptionChange> options)
            implements RemoteDefinition {}

    /** ALTER SERVER. */
    record AlterServer(
            ObjectName server,
            boolean setsVersion,
            @Nullable String version,
            List<OptionChange> options) implements RemoteDefinition {}

    /** CREATE, or else ALTER, USER MAPPING. */
    record DefineUserMapping(boolean create, boolean ifNotExists, ObjectName.Member mapping, List<OptionChange> options)
            implements RemoteDefinition {}

    /** CREATE FOREIGN TABLE. The options of its columns are among the elements of the table. */
    record CreateForeignTable(RelationDefinition.CreateTable table, String server, List<OptionChange> options)
            implements RemoteDefinition {}
}
