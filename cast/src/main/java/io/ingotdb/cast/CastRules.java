package io.ingotdb.cast;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The half of a profile that says which conversions exist and what they do.
 *
 * @param standard the casts that apply where no override does
 * @param additions tried last, for a pair that nothing else converts in a context
 * @param engine another engine's own rules, if the profile is of one
 */
public record CastRules(
        CastTable standard,
        RuleTable additions,
        List<Meeting> meetings,
        @Nullable Engine engine) {
    /** Two types, in either order, are compared or combined as a third. The choice is given them in the order of the row. */
    public record Meeting(TypeSet first, TypeSet second, Set<CastContext> contexts, Choice choice) {}

    /** Chooses a common type, or none to leave that to PostgreSQL's rules. */
    @FunctionalInterface
    public interface Choice {
        @Nullable
        SqlType of(SqlType first, SqlType second);
    }

    /**
     * What an engine's manual says.
     *
     * @param types those that the engine has. Among them its overrides apply, and the additions do not.
     * @param numbers the types that count as a number in arithmetic, each with the type of that number
     */
    public record Engine(TypeSet types, RuleTable overrides, List<Meeting> meetings, Map<Family, SqlType> numbers) {
        /** An engine without an exact decimal type converts one as it would a double. */
        boolean governs(SqlType source, SqlType target) {
            return (has(source) || Family.DECIMAL.contains(source)) && has(target) && !target.equals(Types.UNKNOWN);
        }

        private boolean has(SqlType type) {
            if (type instanceof ArrayType array) {
                return types.contains(array) && (has(array.element()) || Family.DECIMAL.contains(array.element()));
            }
            return types.contains(type);
        }
    }

    /** These rules, but for the types that an engine has. */
    public CastRules overriddenBy(Engine other) {
        return new CastRules(standard, additions, Lists.concat(other.meetings(), meetings), other);
    }

    /**
     * The rule for a pair of types, neither of them a domain.
     *
     * @return null to leave the pair to the resolver's general rules, or {@link CastRule#REFUSED}
     */
    public @Nullable CastRule find(SqlType source, SqlType target, CastContext context) {
        CastRule own = engine != null && engine.governs(source, target)
                ? engine.overrides().find(source, target, context)
                : null;
        if (own == null) {
            return standard.find(source, target);
        }
        return own.contexts().isEmpty() ? own : own.with(CastRule.Trait.FOREIGN);
    }

    @Nullable
    CastRule addition(SqlType source, SqlType target, CastContext context) {
        return engine != null && engine.governs(source, target) ? null : additions.find(source, target, context);
    }

    /** The type in which two different types are compared or combined, where PostgreSQL's rules are not to decide. */
    public @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        for (Meeting meeting : meetings) {
            if (!meeting.contexts().contains(context)) {
                continue;
            }
            if (meeting.first().contains(left) && meeting.second().contains(right)) {
                return meeting.choice().of(left, right);
            } else if (meeting.first().contains(right) && meeting.second().contains(left)) {
                return meeting.choice().of(right, left);
            }
        }
        return null;
    }

    /** The type of number that an operand counts as when no one operator takes it as it is. */
    public @Nullable SqlType arithmeticType(SqlType operand) {
        return engine == null || operand.equals(Types.UNKNOWN)
                ? null
                : engine.numbers().get(Family.of(operand));
    }
}
