package io.ingotdb.executor.ddl;

import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Key;
import io.ingotdb.executor.ddl.edit.Editor;
import io.ingotdb.executor.ddl.edit.Lookup;
import io.ingotdb.parser.tree.DatabaseDefinition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** CREATE and ALTER EXTENSION. */
record Extensions(Editor editor) {
    void create(DatabaseDefinition.CreateExtension create) {
        editor.lockName(Key.Space.EXTENSION, 0, create.name());
        if (Extension.find(editor.catalog(), create.name()) == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "extension \"%s\" is not available", create.name());
        }
        editor.skipOrThrow(
                create.ifNotExists(),
                new SqlException(SqlState.DUPLICATE_OBJECT, "extension \"%s\" already exists", create.name()));
    }

    void update(DatabaseDefinition.UpdateExtension update) {
        Extension extension = (Extension) new Lookup(editor)
                .find(
                        ObjectKind.EXTENSION,
                        new ObjectName.Named(QualifiedName.of(update.name(), SqlException.NO_POSITION)));
        editor.requireOwner(extension);
        if (update.version() != null && !update.version().equals(extension.version())) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "extension \"%s\" has no update path from version \"%s\" to version \"%s\"",
                    extension.name(),
                    extension.version(),
                    update.version());
        }
        editor.notice("version \"%s\" of extension \"%s\" is already installed", extension.version(), extension.name());
    }
}
