package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements about databases, schemas and extensions. */
public sealed interface DatabaseDefinition extends Definition {
    /** CREATE DATABASE. CONNECTION LIMIT is the option {@code connection_limit}; DEFAULT is no value. */
    record CreateDatabase(String name, List<Option> options) implements DatabaseDefinition {}

    /** ALTER DATABASE with options. SET TABLESPACE is {@code tablespace}; REFRESH COLLATION VERSION has none. */
    record AlterDatabase(String name, List<Option> options) implements DatabaseDefinition {}

    /** ALTER DATABASE or ALTER ROLE with SET or RESET. Null stands for every database, or every role. */
    record AlterSetting(@Nullable String database, @Nullable RoleName role, SessionCommand.SettingChange change)
            implements DatabaseDefinition {}

    /** CREATE SCHEMA. Without a name, it takes its owner's. */
    record CreateSchema(@Nullable String name, @Nullable RoleName owner, boolean ifNotExists, List<Statement> elements)
            implements DatabaseDefinition {}

    /** CREATE EXTENSION, with the options {@code schema}, {@code version} and {@code cascade}. */
    record CreateExtension(String name, boolean ifNotExists, List<Option> options) implements DatabaseDefinition {}

    /** ALTER EXTENSION ... UPDATE. */
    record UpdateExtension(String name, @Nullable String version) implements DatabaseDefinition {}

    /** ALTER EXTENSION ... ADD, or DROP. */
    record AlterExtensionMember(String name, boolean add, ObjectKind kind, ObjectName object)
            implements DatabaseDefinition {}

    /** CREATE CONVERSION. */
    record CreateConversion(QualifiedName name, boolean isDefault, String source, String target, QualifiedName function)
            implements DatabaseDefinition {}

    /** CREATE TABLESPACE. */
    record CreateTablespace(String name, @Nullable RoleName owner, String location, List<Option> options)
            implements DatabaseDefinition {}

    /** ALTER TABLESPACE with {@code SET (...)} or {@code RESET (...)}. */
    record AlterTablespace(ObjectName tablespace, List<Option> options, boolean reset) implements DatabaseDefinition {}
}
