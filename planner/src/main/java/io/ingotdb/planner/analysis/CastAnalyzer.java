package io.ingotdb.planner.analysis;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.Family;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.CastClauses;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Locale;

/** Analyses a cast that the statement spells out, with any FORMAT, DEFAULT or PROFILE. */
final class CastAnalyzer {
    private static final TypeSet FORMATTED = Family.INTEGER.or(
            Family.FLOAT, Family.DECIMAL, TypeSet.types(Types.DATE, Types.TIME, Types.TIMESTAMP, Types.TIMESTAMPTZ));

    private final Scope scope;
    private final Analysis analysis;

    CastAnalyzer(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    Expr analyze(Expression.Cast node) {
        ModifiedType target = analysis.types.resolve(node.type());
        Expr.CastForm form = node.nullOnFailure() ? Expr.CastForm.TRY : Expr.CastForm.EXPLICIT;
        CastClauses clauses = node.clauses();
        if (clauses != null) {
            return withClauses(scope.analyze(node.operand()), target, form, clauses);
        }
        Expr operand = node.operand() instanceof Expression.ArrayConstructor array
                        && target.base().type() instanceof ArrayType
                        && ((form != Expr.CastForm.TRY && !array.list())
                                || array.elements().isEmpty())
                ? new Constructors(scope).array(array, target.base())
                : scope.analyze(node.operand());
        return analysis.coercions.explicit(operand, target, form);
    }

    private Expr withClauses(Expr operand, ModifiedType target, Expr.CastForm form, CastClauses clauses) {
        CastProfile profile = profileOf(clauses);
        CastContext why = clauses.context() == null
                ? CastContext.EXPLICIT
                : CastContext.valueOf(clauses.context().toUpperCase(Locale.ROOT));
        boolean onlyProfile = clauses.formats().isEmpty() && clauses.fallback() == null;
        if (!clauses.formats().isEmpty()) {
            requireFormatted(operand.type().base(), target.type());
        }
        // As for TRY_CAST, a literal must not be read yet.
        Coercions coercions = new Coercions(analysis.context.under(profile), analysis.parameters);
        Expr converted = coercions.coerce(operand, target, why, onlyProfile ? form : Expr.CastForm.TRY);
        if (converted == null) {
            throw profile.dialect().impossibleCast(operand.type(), target.type());
        } else if (onlyProfile || converted.equals(operand) || converted instanceof Expr.Parameter) {
            return converted;
        }
        if (!(converted instanceof Expr.Cast cast)) {
            throw SqlException.unsupported("DEFAULT ON CONVERSION ERROR for a row");
        }
        Expr fallback = clauses.fallback() == null ? null : fallback(clauses.fallback(), target);
        return new Expr.Cast(
                cast.operand(), cast.conversion(), cast.modifier(), form, null, clauses.formats(), fallback);
    }

    /** A format means the same under every profile. */
    private CastProfile profileOf(CastClauses clauses) {
        CastProfile named =
                clauses.profile() == null ? analysis.context.castProfile() : CastProfiles.require(clauses.profile());
        return clauses.formats().isEmpty() ? named : CastProfiles.INGOT;
    }

    private void requireFormatted(SqlType source, SqlType target) {
        boolean reads = Family.TEXT.contains(source) && FORMATTED.contains(target);
        boolean writes = FORMATTED.contains(source) && Family.TEXT.contains(target);
        if (!reads && !writes) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "FORMAT is not supported for a cast from %s to %s",
                            analysis.types.describe(source),
                            analysis.types.describe(target))
                    .hint("A format converts between text and a number, a date, a time or a timestamp.");
        }
    }

    private Expr fallback(Expression written, ModifiedType target) {
        Expr value = scope.analyze(written);
        Expr converted = analysis.coercions.assignable(value, target);
        if (converted == null || Trees.returnsSet(converted)) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "the DEFAULT of a cast must be one value of type %s",
                            analysis.types.describe(target.type()))
                    .at(written.position());
        }
        return converted;
    }
}
