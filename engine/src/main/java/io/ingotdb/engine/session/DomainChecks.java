package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.StandardDomains;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks values against the constraints of domains, which it compiles once for each version of the catalog. */
final class DomainChecks {
    /** NOT NULL has no condition. */
    private record Check(String name, @Nullable RowExpression condition) {}

    private final Session session;
    private final Map<Integer, List<Check>> checks = new HashMap<>();
    private @Nullable Catalog catalog;

    DomainChecks(Session session) {
        this.session = session;
    }

    @Nullable
    Rejection check(DomainType type, @Nullable Object value) {
        if (catalog != session.catalog()) {
            catalog = session.catalog();
            checks.clear();
        }
        List<Check> ofType = checks.get(type.oid());
        if (ofType == null) {
            ofType = compile(type);
            checks.put(type.oid(), ofType);
        }
        for (Check check : ofType) {
            RowExpression condition = check.condition();
            if (condition == null
                    ? value == null
                    : Boolean.FALSE.equals(condition.evaluate(session, new Object[] {value}))) {
                return violation(type, check);
            }
        }
        return null;
    }

    /** NOT NULL first, then the checks of the innermost domain outwards, each domain's by name. */
    private List<Check> compile(DomainType type) {
        List<Check> compiled = type.underlying() instanceof DomainType inner ? compile(inner) : new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>(session.catalog().members(type.oid(), Constraint.class));
        constraints.addAll(StandardDomains.constraints(type));
        constraints.sort(Comparator.comparing(Constraint::name));
        for (Constraint constraint : constraints) {
            if (constraint.rule() instanceof Constraint.Check check) {
                compiled.add(new Check(constraint.name(), RowExpression.compile(check.condition(), session)));
            } else {
                compiled.add(0, new Check(constraint.name(), null));
            }
        }
        return compiled;
    }

    private Rejection violation(DomainType type, Check check) {
        String name = new TypeNames(session).describe(type);
        Header domain =
                session.catalog().get(type.oid(), DomainDefinition.class).header();
        SqlException error = check.condition() == null
                ? new SqlException(SqlState.NOT_NULL_VIOLATION, "domain %s does not allow null values", name)
                : new SqlException(
                                SqlState.CHECK_VIOLATION,
                                "value for domain %s violates check constraint \"%s\"",
                                name,
                                check.name())
                        .with(ErrorField.CONSTRAINT, check.name());
        return Rejection.of(error.with(
                        ErrorField.SCHEMA,
                        session.catalog().get(domain.parent(), Schema.class).name())
                .with(ErrorField.DATA_TYPE, domain.name()));
    }
}
