package io.ingotdb.ddl.direct;

import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.ddl.constraint.Constraints;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.table.Widening;
import io.ingotdb.ddl.type.Enums;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The changes that tools and migrations make by writing to a column of the system catalogs. */
public record DirectChanges(Editor editor) {
    /** Plans rely on a validated constraint, so to say that one is validated checks the rows. */
    public void setValidated(Constraint listed, boolean validated) {
        Constraint constraint = locked(listed, LockMode.SHARE_UPDATE_EXCLUSIVE, Constraint.class);
        if (constraint.ownIndex() != 0) {
            throw SqlException.unsupported("changing whether a key or an exclusion constraint is validated");
        } else if (!validated) {
            editor.put(constraint.withValidated(false));
        } else if (editor.holderOf(constraint) instanceof Relation table) {
            new Constraints(editor).validate(table, constraint, false);
        } else {
            throw SqlException.unsupported("marking a domain's constraint as validated")
                    .hint("Use ALTER DOMAIN ... VALIDATE CONSTRAINT.");
        }
    }

    /**
     * Sets {@code indisvalid} or {@code indisready}, by the remark that denies it. The index is kept up and used all the same,
     * and so is right whenever it is switched on again. One whose build has failed is built then.
     */
    public void setUsable(Index listed, Remark.Topic denial, boolean usable) {
        Index index = locked(listed, LockMode.SHARE, Index.class);
        editor.remark(index.oid(), Address.WHOLE, denial, usable ? null : "t");
        if (usable && index.invalid()) {
            new Indexes(editor).validate(index);
        }
    }

    /** With no text, removes the comment. */
    public void setComment(Remark listed, @Nullable String text) {
        int subject = listed.header().parent();
        editor.lock(editor.catalogOf(listed).get(subject, CatalogObject.class), LockMode.SHARE_UPDATE_EXCLUSIVE);
        editor.remark(subject, listed.column(), Remark.Topic.COMMENT, text);
    }

    /** Without a new subject the comment is about nothing, and goes. */
    public void moveComment(Remark listed, @Nullable CatalogObject subject) {
        setComment(listed, null);
        if (subject != null) {
            editor.lock(subject, LockMode.SHARE_UPDATE_EXCLUSIVE);
            if (editor.catalog().remark(subject.oid(), listed.column(), Remark.Topic.COMMENT) != null) {
                throw new SqlException(
                        SqlState.UNIQUE_VIOLATION, "%s %s already has a comment", subject.noun(), subject.name());
            }
            editor.remark(subject.oid(), listed.column(), Remark.Topic.COMMENT, listed.text());
        }
    }

    public void changeDatabase(DatabaseEntry listed, UnaryOperator<DatabaseEntry> change) {
        editor.put(change.apply(locked(listed, LockMode.EXCLUSIVE, DatabaseEntry.class)));
    }

    /** Only a wider limit can be set without looking at the rows. Unlike ALTER TABLE, it does not mind views. */
    public void setModifier(int relation, int position, int modifier) {
        if (position < 0 || !(editor.catalog().find(relation) instanceof Relation listed)) {
            throw SqlException.unsupported("changing the type modifier of this column");
        }
        Relation table = locked(listed, LockMode.ACCESS_EXCLUSIVE, Relation.class);
        Column column = table.column(position);
        if (!Widening.admitsAll(column.type(), column.modifier(), modifier)) {
            throw SqlException.unsupported(
                            "a type modifier that some values of column \"" + column.name() + "\" may not fit")
                    .hint("Use ALTER TABLE ... ALTER COLUMN ... TYPE.");
        }
        editor.changeColumn(table, position, old -> old.withModifier(modifier));
    }

    /** The number is shown until the relation is analysed. Plans go by the true size. */
    public void setStatistic(CatalogObject relation, Remark.Topic topic, Object number) {
        editor.remark(
                locked(relation, LockMode.SHARE_UPDATE_EXCLUSIVE, CatalogObject.class)
                        .oid(),
                Address.WHOLE,
                topic,
                number.toString());
    }

    /** For ANALYZE and VACUUM. */
    public void forgetStatistics(CatalogObject relation) {
        if (!editor.session.authority().owns(relation)) {
            return;
        }
        for (Remark.Topic topic : List.of(Remark.Topic.ROWS, Remark.Topic.PAGES, Remark.Topic.VISIBLE_PAGES)) {
            editor.remark(relation.oid(), Address.WHOLE, topic, null);
        }
    }

    public void renameLabel(int type, String label, String newLabel) {
        new Enums(editor).rename(lockedEnum(type), label, newLabel);
    }

    public void removeLabel(int type, EnumLabel label) {
        new LabelRemoval(editor, lockedEnum(type), label).run();
    }

    private EnumDefinition lockedEnum(int type) {
        return locked(
                editor.catalog().get(type, EnumDefinition.class), LockMode.ACCESS_EXCLUSIVE, EnumDefinition.class);
    }

    /** The definition as it is once the lock is held. */
    private <T extends CatalogObject> T locked(T object, LockMode mode, Class<T> kind) {
        if (object.objectClass().place() != ObjectClass.Place.SERVER) {
            editor.requireOwner(object);
        }
        editor.lock(object, mode);
        return editor.catalogOf(object).get(object.oid(), kind);
    }
}
