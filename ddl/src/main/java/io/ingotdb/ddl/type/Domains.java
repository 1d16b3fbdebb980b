package io.ingotdb.ddl.type;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.parser.tree.UserTypeDefinition;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Domains and their constraints. */
public record Domains(Editor editor) {
    public void create(UserTypeDefinition.CreateDomain create) {
        Header header = new Naming(editor).typeHeader(create.name());
        ModifiedType underlying = editor.types.resolve(create.type());
        editor.requireUsage(underlying.type());
        if (Columns.isPseudoType(underlying.type())) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH, "\"%s\" is not a valid base type for a domain", create.type())
                    .at(create.type().position());
        }
        DomainType type = new DomainType(
                header.oid(), editor.session.newOid(), header.name(), underlying.type(), underlying.modifier());
        Expr inherited = underlying.type() instanceof DomainType
                        && editor.catalog().find(underlying.type().oid()) instanceof DomainDefinition below
                ? below.defaultValue()
                : null;
        DomainDefinition domain = editor.create(new DomainDefinition(
                header, type, Columns.collation(editor, underlying.type(), create.collation()), inherited));
        Set<Class<?>> seen = new HashSet<>();
        for (ConstraintClause clause : create.constraints()) {
            boolean repeated = !seen.add(clause.rule().getClass());
            if (seen.containsAll(Set.of(ConstraintClause.NotNull.class, ConstraintClause.NullAllowed.class))) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "conflicting NULL/NOT NULL constraints")
                        .at(clause.position());
            } else if (repeated && clause.rule() instanceof ConstraintClause.Default) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "multiple default expressions").at(clause.position());
            } else if (repeated && clause.rule() instanceof ConstraintClause.NotNull) {
                throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "redundant NOT NULL constraint definition")
                        .at(clause.position());
            } else if (clause.rule() instanceof ConstraintClause.Default rule) {
                setDefault(domain, rule.value());
            } else if (!(clause.rule() instanceof ConstraintClause.NullAllowed)) {
                add(domain, clause);
            }
        }
    }

    public void alter(UserTypeDefinition.AlterDomain alter) {
        Lookup lookup = new Lookup(editor);
        DomainDefinition domain = (DomainDefinition) lookup.owned(
                LockMode.EXCLUSIVE, () -> lookup.type(TypeName.of(alter.name(), null, List.of()), true));
        TableChange change = alter.change();
        if (change instanceof TableChange.SetDefault set) {
            setDefault(domain, set.value());
        } else if (change instanceof TableChange.AddConstraint add) {
            add(domain, add.constraint());
        } else if (change instanceof TableChange.ValidateConstraint validate) {
            validate(domain, editor.put(named(domain, validate.name()).withValidated(true)));
        } else if (change instanceof TableChange.SetNotNull set && set.notNull()) {
            add(
                    domain,
                    new ConstraintClause(
                            null,
                            new ConstraintClause.NotNull("value"),
                            ConstraintClause.Attributes.NONE,
                            SqlException.NO_POSITION));
        } else {
            Constraint doomed = change instanceof TableChange.DropConstraint drop
                    ? lookup.ifExists(drop.ifExists(), () -> named(domain, drop.name()))
                    : notNullOf(domain);
            if (doomed != null) {
                Dropping.drop(editor, doomed, false);
            }
        }
    }

    public void renameConstraint(DomainDefinition domain, String name, String newName) {
        Constraint constraint = new Lookup(editor).member(domain, ObjectKind.DOMAIN_CONSTRAINT, Constraint.class, name);
        editor.put(constraint.withHeader(constraint.header().withName(claim(domain, newName))));
    }

    private void setDefault(DomainDefinition domain, @Nullable Expression written) {
        Expr value = written == null
                ? null
                : editor.coercions.toColumn(
                        editor.analyzer.expression(written, Clause.DEFAULT),
                        domain.name(),
                        underlying(domain),
                        "default expression");
        editor.put(domain.withDefaultValue(
                value instanceof Expr.Constant constant && constant.value() == null ? null : value));
    }

    private void add(DomainDefinition domain, ConstraintClause clause) {
        checkKind(clause);
        Constraint.Rule rule = clause.rule() instanceof ConstraintClause.Check check
                ? new Constraint.Check(
                        editor.analyzer.domainCheck(check.condition(), underlying(domain), domain.collation()), false)
                : new Constraint.NotNull(0, false);
        if (rule instanceof Constraint.Check || notNullOf(domain) == null) {
            String name;
            if (clause.name() != null) {
                name = claim(domain, clause.name());
            } else {
                name = new Naming(editor)
                        .forConstraint(domain, List.of(), rule instanceof Constraint.Check ? "check" : "not_null");
            }
            Constraint constraint = editor.put(new Constraint(
                    editor.header(domain.oid(), name),
                    rule,
                    Constraint.Timing.NOT_DEFERRABLE,
                    !clause.attributes().notValid(),
                    true,
                    0,
                    true,
                    0));
            if (constraint.validated()) {
                validate(domain, constraint);
            }
        }
    }

    private void validate(DomainDefinition domain, Constraint constraint) {
        RowExpression condition = constraint.rule() instanceof Constraint.Check check
                ? RowExpression.compile(check.condition(), editor.session)
                : null;
        for (Address address : Columns.holding(editor, domain)) {
            Relation table = editor.relation(address.oid());
            Column column = table.column(address.column());
            if (!isOver(column.type(), domain.type())) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot alter type \"%s\" because column \"%s.%s\" uses it",
                        domain.name(),
                        table.name(),
                        column.name());
            }
            editor.lock(table, LockMode.SHARE);
            for (RowCursor rows = editor.session.transaction().latest().scan(table.oid()); rows.next(); ) {
                Object value = address.column() < rows.row().length ? rows.row()[address.column()] : null;
                if (condition == null
                        ? value == null
                        : Boolean.FALSE.equals(condition.evaluate(editor.session, new @Nullable Object[] {value}))) {
                    throw new SqlException(
                                    condition == null ? SqlState.NOT_NULL_VIOLATION : SqlState.CHECK_VIOLATION,
                                    "column \"%s\" of table \"%s\" contains %s",
                                    column.name(),
                                    table.name(),
                                    condition == null ? "null values" : "values that violate the new constraint")
                            .with(ErrorField.TABLE, table.name())
                            .with(ErrorField.COLUMN, column.name());
                }
            }
        }
    }

    private static boolean isOver(SqlType type, DomainType domain) {
        return type.equals(domain) || (type instanceof DomainType outer && isOver(outer.underlying(), domain));
    }

    private static void checkKind(ConstraintClause clause) {
        ConstraintClause.Rule rule = clause.rule();
        ConstraintClause.Attributes attributes = clause.attributes();
        if (rule instanceof ConstraintClause.Key || rule instanceof ConstraintClause.ForeignKey) {
            String kind = "foreign key";
            if (rule instanceof ConstraintClause.Key key) {
                kind = key.primary() ? "primary key" : "unique";
            }
            throw new SqlException(SqlState.SYNTAX_ERROR, "%s constraints not possible for domains", kind)
                    .at(clause.position());
        } else if (!(rule instanceof ConstraintClause.Check || rule instanceof ConstraintClause.NotNull)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "specifying GENERATED not supported for domains")
                    .at(clause.position());
        } else if (attributes.noInherit()) {
            throw new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "%s constraints for domains cannot be marked NO INHERIT",
                            rule instanceof ConstraintClause.Check ? "check" : "not-null")
                    .at(clause.position());
        } else if (attributes.deferrable() || attributes.notEnforced()) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "specifying constraint %s not supported for domains",
                            attributes.deferrable() ? "deferrability" : "enforceability")
                    .at(clause.position());
        }
    }

    private String claim(DomainDefinition domain, String name) {
        if (new Lookup(editor).member(domain, Constraint.class, name) != null) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT,
                    "constraint \"%s\" for domain \"%s\" already exists",
                    name,
                    domain.name());
        }
        return name;
    }

    private Constraint named(DomainDefinition domain, String name) {
        Constraint found = new Lookup(editor).member(domain, Constraint.class, name);
        if (found == null) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "constraint \"%s\" of domain \"%s\" does not exist",
                    name,
                    domain.name());
        }
        return found;
    }

    private @Nullable Constraint notNullOf(DomainDefinition domain) {
        return editor.members(domain, Constraint.class).stream()
                .filter(each -> each.rule() instanceof Constraint.NotNull)
                .findAny()
                .orElse(null);
    }

    private static ModifiedType underlying(DomainDefinition domain) {
        return new ModifiedType(domain.type().underlying(), domain.type().modifier());
    }
}
