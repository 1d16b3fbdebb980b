package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.PartitionBound;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.RelationDefinition.OnCommit;
import io.ingotdb.parser.tree.RelationDefinition.ReindexTarget;
import io.ingotdb.parser.tree.RelationDefinition.Storage;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TableElement;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.With;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Statements that create and maintain tables, views, sequences and indexes. */
final class Relations {
    private Relations() {}

    /** What follows CREATE, for the relations that can be temporary or unlogged. */
    static Statement create(Tokens in) {
        Persistence persistence = Selects.persistence(in);
        if (in.accept("sequence")) {
            boolean ifNotExists = Names.ifNotExists(in);
            return new RelationDefinition.CreateSequence(
                    Names.relation(in), persistence, ifNotExists, Options.sequence(in));
        }
        if (persistence != Persistence.TEMPORARY && in.acceptPhrase("materialized", "view")) {
            boolean ifNotExists = Names.ifNotExists(in);
            return tableAs(in, Names.relation(in), persistence, true, ifNotExists);
        }
        return in.accept("table") ? table(in, persistence) : view(in, persistence, false);
    }

    private static Statement table(Tokens in, Persistence persistence) {
        boolean ifNotExists = Names.ifNotExists(in);
        QualifiedName name = Names.relation(in);
        List<TableElement> elements;
        List<QualifiedName> inherits = List.of();
        QualifiedName ofType = null;
        PartitionBound bound = null;
        if (in.accept("of")) {
            ofType = Names.dotted(in);
            elements = Columns.untypedElements(in);
        } else if (in.acceptPhrase("partition", "of")) {
            inherits = List.of(Names.relation(in));
            elements = Columns.untypedElements(in);
            bound = partitionBound(in);
        } else if (!in.at("(")
                || (in.peek(1).isName() && (in.peek(2).is(",") || in.peek(2).is(")")))) {
            return tableAs(in, name, persistence, false, ifNotExists);
        } else {
            elements = in.enclosed("(", Columns::element, ")");
            inherits = in.accept("inherits") ? in.parenthesized(Names::relation) : List.of();
        }
        return new RelationDefinition.CreateTable(
                name, persistence, ifNotExists, elements, inherits, ofType, bound, partitionKey(in), storage(in));
    }

    private static Statement tableAs(
            Tokens in, QualifiedName name, Persistence persistence, boolean materializedView, boolean ifNotExists) {
        List<String> columns = Names.optionalColumns(in);
        Storage storage = storage(in);
        in.expect("as");
        Statement source = !materializedView && in.accept("execute") ? SessionCommands.execute(in) : Queries.query(in);
        return new RelationDefinition.CreateTableAs(
                name, persistence, materializedView, ifNotExists, columns, storage, source, withData(in));
    }

    private static boolean withData(Tokens in) {
        if (!in.accept("with")) {
            return true;
        }
        boolean no = in.accept("no");
        in.expect("data");
        return !no;
    }

    private static Storage storage(Tokens in) {
        String method = in.accept("using") ? in.name() : null;
        List<Option> options = in.acceptPhrase("without", "oids") ? List.of() : Options.with(in);
        OnCommit onCommit = OnCommit.DEFAULT;
        if (in.acceptPhrase("on", "commit")) {
            if (in.accept("drop")) {
                onCommit = OnCommit.DROP;
            } else {
                onCommit = in.either("delete", "preserve") ? OnCommit.DELETE_ROWS : OnCommit.PRESERVE_ROWS;
                in.expect("rows");
            }
        }
        return new Storage(method, options, onCommit, tablespace(in));
    }

    private static @Nullable String tablespace(Tokens in) {
        return in.accept("tablespace") ? in.name() : null;
    }

    private static RelationDefinition.@Nullable PartitionKey partitionKey(Tokens in) {
        int position = in.position();
        if (!in.acceptPhrase("partition", "by")) {
            return null;
        }
        int strategyPosition = in.position();
        String written = in.name();
        List<IndexElement> keys = in.parenthesized(Ordering::partitionKey);
        for (RelationDefinition.PartitionStrategy strategy : RelationDefinition.PartitionStrategy.values()) {
            if (strategy.name().equalsIgnoreCase(written)) {
                return new RelationDefinition.PartitionKey(strategy, keys, position);
            }
        }
        throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized partitioning strategy \"%s\"", written)
                .at(strategyPosition);
    }

    static PartitionBound partitionBound(Tokens in) {
        if (in.at("default")) {
            return new PartitionBound.Default(in.next().start());
        }
        in.expect("for", "values");
        int position = in.position();
        if (in.accept("in")) {
            return new PartitionBound.In(Expressions.parenthesizedList(in), position);
        }
        if (in.either("with", "from")) {
            return hashBound(in, position);
        }
        List<Expression> from = Expressions.parenthesizedList(in);
        in.expect("to");
        return new PartitionBound.Range(from, Expressions.parenthesizedList(in), position);
    }

    private static PartitionBound hashBound(Tokens in, int position) {
        Map<String, Integer> values = new HashMap<>();
        in.expect("(");
        do {
            Token word = in.nextIf(in.peek().isNonReserved());
            int value = in.integer();
            if (!word.value().equals("modulus") && !word.value().equals("remainder")) {
                throw Refusals.invalid(
                        "unrecognized hash partition bound specification \"" + word.value() + '"', word.start());
            }
            if (values.put(word.value(), value) != null) {
                throw new SqlException(
                                SqlState.DUPLICATE_OBJECT,
                                "%s for hash partition provided more than once",
                                word.value())
                        .at(word.start());
            }
        } while (in.accept(","));
        in.expect(")");
        Integer modulus = values.get("modulus");
        Integer remainder = values.get("remainder");
        if (modulus == null || remainder == null) {
            throw Refusals.invalid(
                    (modulus == null ? "modulus" : "remainder") + " for hash partition must be specified", position);
        }
        return new PartitionBound.Hash(modulus, remainder, position);
    }

    static Statement view(Tokens in, Persistence persistence, boolean orReplace) {
        boolean recursive = in.accept("recursive");
        in.expect("view");
        QualifiedName name = Names.relation(in);
        List<String> columns = recursive ? Names.columns(in) : Names.optionalColumns(in);
        List<Option> options = new ArrayList<>(Options.with(in));
        in.expect("as");
        Query query = Queries.query(in);
        int position = in.position();
        if (in.accept("with")) {
            boolean local = !in.accept("cascaded") && in.accept("local");
            in.expect("check", "option");
            if (recursive) {
                throw Refusals.unsupported("WITH CHECK OPTION not supported on recursive views", position);
            }
            options.add(Options.text("check_option", local ? "local" : "cascaded", position));
        }
        return new RelationDefinition.CreateView(
                name,
                persistence,
                orReplace,
                columns,
                List.copyOf(options),
                recursive ? recursiveQuery(name, columns, query) : query);
    }

    /** {@code WITH RECURSIVE view (columns) AS (query) SELECT columns FROM view} */
    private static Query recursiveQuery(QualifiedName view, List<String> columns, Query query) {
        int position = view.position();
        With.CommonTable table =
                new With.CommonTable(view.name(), columns, With.Materialization.DEFAULT, query, null, null, position);
        List<Expression> references = new ArrayList<>();
        for (String column : columns) {
            references.add(new Expression.ColumnReference(List.of(column), position));
        }
        FromItem from = new FromItem.Table(QualifiedName.of(view.name(), position), false, null, null, position);
        return new Query(
                new With(true, List.of(table), position),
                Nodes.select(references, List.of(from), position),
                List.of(),
                null,
                null,
                false,
                List.of());
    }

    static Statement index(Tokens in) {
        boolean unique = in.accept("unique");
        in.expect("index");
        boolean concurrently = in.accept("concurrently");
        boolean ifNotExists = Names.ifNotExists(in);
        String name = !ifNotExists && in.at("on") ? null : in.name();
        in.expect("on");
        TableReference table = Names.table(in);
        String method = in.accept("using") ? in.name() : "btree";
        List<IndexElement> keys = in.parenthesized(Ordering::indexKey);
        List<IndexElement> include = in.accept("include") ? in.parenthesized(Ordering::indexKey) : List.of();
        return new RelationDefinition.CreateIndex(
                name,
                table,
                unique,
                concurrently,
                ifNotExists,
                method,
                keys,
                include,
                Constraints.nullsNotDistinct(in),
                Options.with(in),
                tablespace(in),
                Expressions.after(in, "where"));
    }

    static Statement statistics(Tokens in) {
        in.expect("statistics");
        boolean ifNotExists = Names.ifNotExists(in);
        QualifiedName name = ifNotExists || in.peek().isName() ? Names.dotted(in) : null;
        List<String> kinds = Names.optionalColumns(in);
        in.expect("on");
        List<Expression> expressions = in.list(Relations::statisticsKey);
        in.expect("from");
        return new RelationDefinition.CreateStatistics(name, ifNotExists, kinds, expressions, in.list(FromItems::item));
    }

    private static Expression statisticsKey(Tokens in) {
        int position = in.position();
        if (in.at("(")) {
            return Expressions.parenthesized(in);
        }
        return Calls.atCall(in) ? Calls.windowless(in) : new Expression.ColumnReference(List.of(in.name()), position);
    }

    static Statement refresh(Tokens in) {
        in.expect("refresh", "materialized", "view");
        boolean concurrently = in.accept("concurrently");
        return new RelationDefinition.RefreshMaterializedView(Names.relation(in), concurrently, withData(in));
    }

    static Statement truncate(Tokens in) {
        in.expect("truncate");
        in.accept("table");
        List<TableReference> tables = in.list(Names::table);
        boolean restart = !in.acceptPhrase("continue", "identity") && in.acceptPhrase("restart", "identity");
        return new RelationDefinition.Truncate(tables, restart, Names.cascade(in));
    }

    static Statement reindex(Tokens in) {
        in.expect("reindex");
        List<Option> options = new ArrayList<>(in.at("(") ? Options.utility(in) : List.of());
        ReindexTarget target = in.oneOf(ReindexTarget.values());
        Options.acceptWord(in, "concurrently", options);
        QualifiedName name = switch (target) {
            case INDEX, TABLE -> Names.relation(in);
            case SCHEMA -> Names.simple(in);
            case DATABASE, SYSTEM -> in.atStatementEnd() ? null : Names.simple(in);
        };
        return new RelationDefinition.Reindex(target, name, List.copyOf(options));
    }

    static Statement cluster(Tokens in) {
        in.expect("cluster");
        List<Option> options = new ArrayList<>(in.at("(") ? Options.utility(in) : List.of());
        if (options.isEmpty()) {
            Options.acceptWord(in, "verbose", options);
        }
        if (in.peek(1).is("on")) {
            String index = in.name();
            in.expect("on");
            return new RelationDefinition.Cluster(Names.relation(in), index, List.copyOf(options));
        }
        QualifiedName table = in.atStatementEnd() ? null : Names.relation(in);
        return new RelationDefinition.Cluster(table, in.accept("using") ? in.name() : null, List.copyOf(options));
    }
}
