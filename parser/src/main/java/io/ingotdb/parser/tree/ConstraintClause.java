package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint of a table, column or domain, or a clause written like one, such as DEFAULT. A column's constraint names
 * that column just as the table's form would; a domain's names {@code value}.
 */
public record ConstraintClause(@Nullable String name, Rule rule, Attributes attributes, int position)
        implements TableElement {
    /** INITIALLY DEFERRED makes a constraint deferrable, and NOT ENFORCED makes it not valid. */
    public record Attributes(
            boolean deferrable, boolean initiallyDeferred, boolean notValid, boolean noInherit, boolean notEnforced) {
        public static final Attributes NONE = new Attributes(false, false, false, false, false);
    }

    /** What a constraint demands. */
    public sealed interface Rule {}

    /** {@code NOT NULL} */
    public record NotNull(String column) implements Rule {}

    /** {@code NULL} */
    public record NullAllowed() implements Rule {}

    /** {@code DEFAULT value} */
    public record Default(Expression value) implements Rule {}

    /** {@code GENERATED ... AS IDENTITY}, with the options of a sequence. */
    public record Identity(boolean always, List<Option> options) implements Rule {}

    /** {@code GENERATED ALWAYS AS (expression)} */
    public record Generated(Expression expression, boolean stored) implements Rule {}

    /** {@code CHECK (condition)} */
    public record Check(Expression condition) implements Rule {}

    /** PRIMARY KEY or UNIQUE. With {@code USING INDEX existingIndex} it has no columns. */
    public record Key(
            boolean primary,
            List<String> columns,
            boolean withoutOverlaps,
            boolean nullsNotDistinct,
            IndexParameters index,
            @Nullable String existingIndex)
            implements Rule {}

    /** {@code INCLUDE (...) WITH (...) USING INDEX TABLESPACE name} */
    public record IndexParameters(
            List<String> include,
            List<Option> options,
            @Nullable String tablespace) {}

    /** EXCLUDE, with one operator for each key. */
    public record Exclusion(
            String method,
            List<IndexElement> keys,
            List<QualifiedName> operators,
            IndexParameters index,
            @Nullable Expression where)
            implements Rule {}

    /** A foreign key. It has no referenced columns where it refers to the primary key. */
    public record ForeignKey(
            KeyColumns columns,
            QualifiedName table,
            KeyColumns referenced,
            boolean matchFull,
            Action onUpdate,
            Action onDelete,
            List<String> onDeleteColumns)
            implements Rule {}

    /** One side of a foreign key. With {@code period}, the last column was marked PERIOD. */
    public record KeyColumns(List<String> names, boolean period) {}

    /** What a foreign key does when the row it refers to changes. */
    public enum Action {
        NO_ACTION,
        RESTRICT,
        CASCADE,
        SET_NULL,
        SET_DEFAULT
    }
}
