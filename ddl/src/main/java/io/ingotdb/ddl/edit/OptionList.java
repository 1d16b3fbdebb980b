package io.ingotdb.ddl.edit;

import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A statement's options, of which none may be repeated. */
public final class OptionList {
    private final Map<String, Option> byName = new LinkedHashMap<>();

    public OptionList(List<Option> options) {
        requireDistinct(options);
        options.forEach(option -> byName.put(option.name(), option));
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public @Nullable Option find(String name) {
        return byName.get(name);
    }

    /** Null if the option is absent, or has no value. */
    public @Nullable String text(String name) {
        Option option = byName.get(name);
        return option == null || option.value() == null ? null : option.text();
    }

    public boolean isOn(String name, boolean otherwise) {
        Option option = byName.get(name);
        return option == null ? otherwise : option.isOn();
    }

    public @Nullable TypeName type(String name) {
        Option option = byName.get(name);
        if (option == null) {
            return null;
        }
        return option.value() instanceof Option.Type type ? type.type() : TypeName.of(nameIn(option), null, List.of());
    }

    public @Nullable QualifiedName name(String name) {
        Option option = byName.get(name);
        return option == null ? null : nameIn(option);
    }

    /** Fails for an option that is not one of these. */
    public OptionList only(String subject, Set<String> known) {
        for (Option option : byName.values()) {
            if (!known.contains(option.name())) {
                throw new SqlException(
                                SqlState.SYNTAX_ERROR, "%s attribute \"%s\" not recognized", subject, option.name())
                        .at(option.position());
            }
        }
        return this;
    }

    private static QualifiedName nameIn(Option option) {
        if (option.value() instanceof Option.Type type) {
            return type.type().name();
        }
        return option.value() instanceof Option.Name name
                ? name.name()
                : QualifiedName.of(option.text(), option.position());
    }

    public static void requireDistinct(List<Option> options) {
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            if (!seen.add(option.name())) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting or redundant options").at(option.position());
            }
        }
    }
}
