package io.ingotdb.ddl.type;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/** Enum types. A label's place is a number between its neighbours', so that adding one changes no stored value. */
public record Enums(Editor editor) {
    private static final int LONGEST_LABEL = 63;

    public void create(UserTypeDefinition.CreateEnum create) {
        Header header = new Naming(editor).typeHeader(create.name());
        EnumDefinition type = new EnumDefinition(
                header, new EnumType(header.oid(), editor.session.newOid(), header.name()), List.of());
        List<EnumLabel> labels = new ArrayList<>();
        for (String label : create.labels()) {
            if (indexOf(labels, label) >= 0) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "enum label \"%s\" used more than once", label);
            }
            labels.add(new EnumLabel(editor.session.newOid(), valid(label), labels.size() + 1));
        }
        editor.create(type.withLabels(List.copyOf(labels)));
    }

    public void add(UserTypeDefinition.AddEnumLabel add) {
        EnumDefinition type = find(add.name());
        List<EnumLabel> labels = new ArrayList<>(type.labels());
        if (indexOf(labels, valid(add.label())) >= 0) {
            editor.skipDuplicate(add.ifNotExists(), duplicate(add.label()));
            return;
        }
        int place;
        if (add.neighbor() == null) {
            place = labels.size();
        } else {
            place = existing(labels, add.neighbor()) + (add.before() ? 0 : 1);
        }
        double below;
        if (place > 0) {
            below = labels.get(place - 1).order();
        } else if (labels.isEmpty()) {
            below = 0;
        } else {
            below = labels.get(0).order() - 2;
        }
        double above = place < labels.size() ? labels.get(place).order() : below + 2;
        double order = (below + above) / 2;
        if (order <= below || order >= above) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "too many labels have been added at this place in enum %s",
                    type.name());
        }
        labels.add(place, new EnumLabel(editor.session.newOid(), add.label(), order));
        editor.put(type.withLabels(List.copyOf(labels)));
    }

    public void rename(UserTypeDefinition.RenameEnumLabel rename) {
        rename(find(rename.name()), rename.label(), rename.newLabel());
    }

    public void rename(EnumDefinition type, String label, String newLabel) {
        List<EnumLabel> labels = new ArrayList<>(type.labels());
        int place = existing(labels, label);
        if (indexOf(labels, valid(newLabel)) >= 0) {
            throw duplicate(newLabel);
        }
        labels.set(
                place,
                new EnumLabel(
                        labels.get(place).oid(), newLabel, labels.get(place).order()));
        editor.put(type.withLabels(List.copyOf(labels)));
    }

    private EnumDefinition find(QualifiedName name) {
        return new Lookup(editor).owned(LockMode.EXCLUSIVE, () -> {
            SqlType type =
                    editor.types.resolve(TypeName.of(name, null, List.of())).type();
            if (!(type instanceof EnumType)) {
                throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "%s is not an enum", editor.types.describe(type));
            }
            return editor.catalog().get(type.oid(), EnumDefinition.class);
        });
    }

    private static int indexOf(List<EnumLabel> labels, String label) {
        return Lists.map(labels, EnumLabel::label).indexOf(label);
    }

    private static int existing(List<EnumLabel> labels, String label) {
        if (indexOf(labels, label) < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "\"%s\" is not an existing enum label", label);
        }
        return indexOf(labels, label);
    }

    private static String valid(String label) {
        if (label.getBytes(UTF_8).length > LONGEST_LABEL) {
            throw new SqlException(SqlState.INVALID_NAME, "invalid enum label \"%s\"", label)
                    .detail("Labels must be %s bytes or less.", LONGEST_LABEL);
        }
        return label;
    }

    private static SqlException duplicate(String label) {
        return new SqlException(SqlState.DUPLICATE_OBJECT, "enum label \"%s\" already exists", label);
    }
}
