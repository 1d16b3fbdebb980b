package io.ingotdb.server.wire;

import io.ingotdb.engine.client.Notification;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.protocol.ProtocolException;
import io.ingotdb.protocol.TransactionStatus;
import io.ingotdb.types.SqlException;

/** Answers a session's messages one after another, and keeps the client in step after errors. */
final class MessageLoop {
    private final Wire wire;
    private final Conversation conversation;
    private final ResultWriter results;
    private final ExtendedQueries extended;
    private final ParameterReports parameters;
    private final Runnable whileWaiting = this::attendToSession;
    private boolean skippingToSync;

    MessageLoop(Wire wire, Conversation conversation) {
        this.wire = wire;
        this.conversation = conversation;
        parameters = new ParameterReports(wire);
        results = new ResultWriter(
                wire, conversation.environment(), () -> parameters.followEncoding(conversation.settings()));
        extended = new ExtendedQueries(wire, conversation, results);
    }

    /** Returns when the client says goodbye, and throws if the connection ends otherwise. */
    void run(byte[] cancelKey) {
        parameters.update(conversation.settings());
        wire.out.backendKeyData(conversation.pid(), cancelKey);
        readyForQuery();
        for (FrontendMessage message = wire.receive(whileWaiting);
                message != Signal.TERMINATE;
                message = wire.receive(whileWaiting)) {
            if (skippingToSync && message != Signal.SYNC) {
                continue;
            }
            boolean succeeded = attempt(message);
            boolean endsCycle = endsCycle(message);
            skippingToSync = !succeeded && !endsCycle;
            if (endsCycle) {
                readyForQuery();
            }
            wire.awaitRoom(whileWaiting);
        }
    }

    private boolean attempt(FrontendMessage message) {
        try {
            handle(message);
            return true;
        } catch (ConnectionLost e) {
            throw e;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            SqlException error =
                    conversation.fail(e instanceof ProtocolException violation ? Reports.toSqlException(violation) : e);
            checkTerminated();
            wire.out.errorResponse(Reports.error(error, conversation.source()));
            wire.out.flush();
            return false;
        }
    }

    private void handle(FrontendMessage message) {
        if (message instanceof FrontendMessage.Query query) {
            conversation.query(query.sql(), results.forQuery());
        } else if (message == Signal.SYNC) {
            conversation.sync();
        } else if (message == Signal.FLUSH) {
            wire.out.flush();
        } else if (message instanceof FrontendMessage.Malformed malformed) {
            throw malformed.error();
        } else if (message instanceof FrontendMessage.FunctionCall call) {
            new FunctionCalls(wire, conversation).handle(call);
        } else {
            extended.handle(message);
        }
    }

    private static boolean endsCycle(FrontendMessage message) {
        return message == Signal.SYNC
                || message instanceof FrontendMessage.Query
                || message instanceof FrontendMessage.FunctionCall
                || (message instanceof FrontendMessage.Malformed malformed && !malformed.extended());
    }

    private void readyForQuery() {
        writeNotifications();
        parameters.update(conversation.settings());
        wire.out.readyForQuery(
                switch (conversation.state()) {
                    case IDLE -> TransactionStatus.IDLE;
                    case IN_BLOCK -> TransactionStatus.IN_TRANSACTION;
                    case FAILED -> TransactionStatus.FAILED;
                });
        wire.out.flush();
        conversation.becomeIdle();
    }

    private void attendToSession() {
        checkTerminated();
        if (writeNotifications()) {
            wire.out.flush();
        }
    }

    private void checkTerminated() {
        if (conversation.isTerminated()) {
            conversation.environment().checkInterrupt();
        }
    }

    private boolean writeNotifications() {
        boolean any = false;
        for (Notification each = conversation.pollNotification();
                each != null;
                each = conversation.pollNotification()) {
            wire.out.notificationResponse(each.pid(), each.channel(), each.payload());
            any = true;
        }
        return any;
    }
}
