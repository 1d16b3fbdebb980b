package io.ingotdb.engine.session;

import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one kind of statement.
 *
 * @param tag its name in messages, and what the client is told when it has run unless the handler says more
 * @param needsOwnTransaction what an error calls the statement if it is in a transaction block; null if it may be
 */
record Command<S extends Statement>(
        Class<S> kind,
        Function<S, String> tag,
        Effect effect,
        Function<S, @Nullable String> needsOwnTransaction,
        Handler<S> handler) {
    /** What a statement does to its transaction. */
    enum Effect {
        /** Leaves a transaction or a savepoint, which is all that a failed block allows. No routine may run it. */
        ENDS,
        /** Starts a block, or starts or releases a savepoint. No routine may run it. */
        NESTS,
        /** Concerns the session alone, and takes no snapshot. */
        SESSION,
        /** Changes what the session keeps beyond a transaction, so code that runs for another role may not use it. */
        LASTING,
        /** Takes a snapshot. If it changes rows, its plan refuses a read-only transaction, table by table. */
        READS,
        /** Takes a snapshot, and is refused in a read-only transaction. */
        WRITES
    }

    /** Carries a statement out. Null stands for no rows and the declared tag. */
    interface Handler<S> {
        @Nullable
        Result run(Execution execution, S statement);
    }

    /** One run of a statement. */
    @SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
    record Execution(
            Session session, Prepared prepared, @Nullable Object[] parameters) {
        Editor editor() {
            return new Editor(session);
        }
    }

    /** A statement that gives its own result. */
    static <S extends Statement> Command<S> answering(
            Class<S> kind, Function<S, String> tag, Effect effect, Handler<S> handler) {
        return new Command<>(kind, tag, effect, statement -> null, handler);
    }

    static <S extends Statement> Command<S> answering(Class<S> kind, String tag, Effect effect, Handler<S> handler) {
        return answering(kind, statement -> tag, effect, handler);
    }

    /** A statement whose result is its tag. */
    static <S extends Statement> Command<S> acting(
            Class<S> kind, Function<S, String> tag, Effect effect, BiConsumer<Session, S> action) {
        return answering(kind, tag, effect, (execution, statement) -> {
            action.accept(execution.session(), statement);
            return null;
        });
    }

    static <S extends Statement> Command<S> acting(
            Class<S> kind, String tag, Effect effect, BiConsumer<Session, S> action) {
        return acting(kind, statement -> tag, effect, action);
    }

    /** A statement that changes the catalog, and whose result is its tag. */
    static <S extends Statement> Command<S> definition(
            Class<S> kind, Function<S, String> tag, BiConsumer<Editor, S> action) {
        return acting(kind, tag, Effect.WRITES, (session, statement) -> action.accept(new Editor(session), statement));
    }

    static <S extends Statement> Command<S> definition(Class<S> kind, String tag, BiConsumer<Editor, S> action) {
        return definition(kind, statement -> tag, action);
    }

    /** The same, but refused in a transaction block under the name that the function gives, if it gives one. */
    Command<S> outsideBlocks(Function<S, @Nullable String> name) {
        return new Command<>(kind, tag, effect, name, handler);
    }

    String tagOf(Statement statement) {
        return tag.apply(kind.cast(statement));
    }

    Result run(Execution execution, Statement written) {
        S statement = kind.cast(written);
        Transactions transactions = execution.session().transactions;
        if (effect == Effect.READS || effect == Effect.WRITES) {
            transactions.beginQuery();
        }
        if (effect == Effect.WRITES && transactions.isReadOnly()) {
            execution.session().requireWritable(tag.apply(statement));
        }
        if (effect == Effect.LASTING) {
            execution.session().identity.requireUnrestricted("execute " + tag.apply(statement));
        }
        if (effect == Effect.WRITES) {
            transactions.current().enterDatabase(true);
        }
        String refused = needsOwnTransaction.apply(statement);
        if (refused != null) {
            transactions.refuseInBlock(refused);
        }
        DefinitionEvents events = execution.session().definitionEvents;
        Result result = statement instanceof Definition && events.areWanted(statement, tag.apply(statement))
                ? events.around(statement, tag.apply(statement), () -> handler.run(execution, statement))
                : handler.run(execution, statement);
        return result != null ? result : StoredResult.of(tag.apply(statement));
    }

    static Map<Class<?>, Command<?>> byKind(List<Command<?>> commands) {
        Map<Class<?>, Command<?>> table = new HashMap<>();
        for (Command<?> command : commands) {
            table.put(command.kind, command);
        }
        return Map.copyOf(table);
    }
}
