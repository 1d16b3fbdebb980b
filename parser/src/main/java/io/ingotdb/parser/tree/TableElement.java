package io.ingotdb.parser.tree;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An item in the parentheses of CREATE TABLE. */
public sealed interface TableElement permits TableElement.Column, TableElement.Like, ConstraintClause {
    /** A column. In a partition or a typed table it has no type, and only adds to the column of that name. */
    record Column(
            String name,
            @Nullable TypeName type,
            @Nullable QualifiedName collation,
            @Nullable String storage,
            @Nullable String compression,
            List<ConstraintClause> constraints,
            List<OptionChange> foreignOptions,
            int position)
            implements TableElement {
        public Column(
                String name,
                @Nullable TypeName type,
                @Nullable QualifiedName collation,
                @Nullable String storage,
                @Nullable String compression,
                List<ConstraintClause> constraints,
                int position) {
            this(name, type, collation, storage, compression, constraints, List.of(), position);
        }
    }

    /** {@code LIKE table}, with what remains after its INCLUDING and EXCLUDING options. */
    record Like(QualifiedName table, Set<LikeOption> including) implements TableElement {}

    /** What LIKE can copy besides columns. */
    enum LikeOption {
        COMMENTS,
        COMPRESSION,
        CONSTRAINTS,
        DEFAULTS,
        GENERATED,
        IDENTITY,
        INDEXES,
        STATISTICS,
        STORAGE
    }
}
