package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.types.Collation;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The domains of {@code information_schema}, which every database has. */
public final class StandardDomains {
    public static final DomainType CARDINAL_NUMBER =
            new DomainType(13158, 13157, "cardinal_number", Types.INT4, SqlType.NO_MODIFIER);
    public static final DomainType CHARACTER_DATA =
            new DomainType(13161, 13160, "character_data", Types.VARCHAR, SqlType.NO_MODIFIER);
    public static final DomainType SQL_IDENTIFIER =
            new DomainType(13163, 13162, "sql_identifier", Types.NAME, SqlType.NO_MODIFIER);
    public static final DomainType TIME_STAMP = new DomainType(13169, 13168, "time_stamp", Types.TIMESTAMPTZ, 2);
    public static final DomainType YES_OR_NO =
            new DomainType(13171, 13170, "yes_or_no", Types.VARCHAR, 3 + SqlType.MODIFIER_OFFSET);
    public static final List<DomainDefinition> ALL = List.of(
            define(CARDINAL_NUMBER),
            define(CHARACTER_DATA),
            define(SQL_IDENTIFIER),
            define(TIME_STAMP),
            define(YES_OR_NO));

    private StandardDomains() {}

    /** By the oid of the domain or of its array. */
    static @Nullable DomainDefinition find(int oid) {
        for (DomainDefinition domain : ALL) {
            if (domain.oid() == oid || domain.type().arrayOid() == oid) {
                return domain;
            }
        }
        return null;
    }

    /** Nothing for any other domain. */
    public static List<Constraint> constraints(DomainType type) {
        if (type.equals(CARDINAL_NUMBER)) {
            return check(
                    type, "cardinal_number_domain_check", compare(ComparisonOperator.GREATER_OR_EQUAL, Types.INT4, 0));
        }
        return type.equals(YES_OR_NO)
                ? check(
                        type,
                        "yes_or_no_check",
                        new Expr.Logical(
                                false,
                                List.of(
                                        compare(ComparisonOperator.EQUAL, Types.TEXT, "YES"),
                                        compare(ComparisonOperator.EQUAL, Types.TEXT, "NO"))))
                : List.of();
    }

    private static DomainDefinition define(DomainType type) {
        return new DomainDefinition(
                new Header(type.oid(), Schema.INFORMATION_SCHEMA, type.name(), CatalogObject.BOOTSTRAP_ROLE),
                type,
                type.isCollatable() ? Collation.C : Collation.DEFAULT,
                null);
    }

    private static Expr compare(ComparisonOperator operator, SqlType type, Object value) {
        return new Expr.Comparison(
                operator, Var.of(0, type), new Expr.Constant(type, SqlType.NO_MODIFIER, value), Collation.C);
    }

    private static List<Constraint> check(DomainType type, String name, Expr condition) {
        return List.of(new Constraint(
                new Header(type.oid() + 1, type.oid(), name, CatalogObject.BOOTSTRAP_ROLE),
                new Constraint.Check(condition, false),
                Constraint.Timing.NOT_DEFERRABLE,
                true,
                true,
                0,
                true,
                0));
    }
}
