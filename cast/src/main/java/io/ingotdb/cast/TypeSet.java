package io.ingotdb.cast;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/** The types that one side of a rule is stated for. */
@FunctionalInterface
public interface TypeSet {
    TypeSet ANY = type -> true;

    boolean contains(SqlType type);

    static TypeSet types(SqlType... members) {
        return new Listed(List.of(members));
    }

    default TypeSet or(TypeSet... others) {
        return new Union(Lists.concat(List.of(this), List.of(others)));
    }

    /** Just these types. */
    record Listed(List<SqlType> members) implements TypeSet {
        @Override
        public boolean contains(SqlType type) {
            return members.contains(type);
        }
    }

    /** The types of any of several sets. */
    record Union(List<TypeSet> parts) implements TypeSet {
        @Override
        public boolean contains(SqlType type) {
            for (TypeSet part : parts) {
                if (part.contains(type)) {
                    return true;
                }
            }
            return false;
        }
    }
}
