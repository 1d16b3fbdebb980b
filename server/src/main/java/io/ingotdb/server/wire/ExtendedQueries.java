package io.ingotdb.server.wire;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Portal;
import io.ingotdb.engine.session.Prepared;
import io.ingotdb.protocol.Format;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.protocol.FrontendMessage.Bind;
import io.ingotdb.protocol.FrontendMessage.Target;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parse, Bind, Describe, Execute and Close. */
final class ExtendedQueries {
    /** What a portal keeps of its Bind message. */
    private record ResultFormats(List<Format> formats) {}

    private final Wire wire;
    private final Conversation conversation;
    private final ResultWriter results;
    private final ValueCodec codec;

    ExtendedQueries(Wire wire, Conversation conversation, ResultWriter results) {
        this.wire = wire;
        this.conversation = conversation;
        this.results = results;
        codec = new ValueCodec(wire, conversation.environment());
    }

    /** Ignores any other message. Those that remain are the rest of a COPY that has failed. */
    void handle(FrontendMessage message) {
        if (message instanceof Bind bind) {
            bind(bind);
        } else if (message instanceof FrontendMessage.Execute execute) {
            Portal portal = conversation.portal(execute.portal());
            if (!conversation.execute(portal, execute.rowLimit(), results.forPortal(formatsOf(portal)))) {
                wire.out.portalSuspended();
            }
        } else if (message instanceof FrontendMessage.Describe describe) {
            describe(describe);
        } else if (message instanceof FrontendMessage.Parse parse) {
            conversation.parse(parse.statement(), parse.sql(), parse.parameterTypes());
            wire.out.parseComplete();
        } else if (message instanceof FrontendMessage.Close close) {
            if (close.target() == Target.STATEMENT) {
                conversation.closeStatement(close.name());
            } else {
                conversation.closePortal(close.name());
            }
            wire.out.closeComplete();
        }
    }

    private void bind(Bind bind) {
        Prepared statement = conversation.statementToBind(bind.statement());
        List<SqlType> types = statement.parameterTypes();
        if (bind.parameters().size() != types.size()) {
            throw new SqlException(
                    SqlState.PROTOCOL_VIOLATION,
                    "bind message supplies %s parameters, but prepared statement \"%s\" requires %s",
                    bind.parameters().size(),
                    bind.statement(),
                    types.size());
        }
        @Nullable Object[] values = new Object[types.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = read(statement, i, bind.parameters().get(i), Format.at(bind.parameterFormats(), i));
            } catch (SqlException e) {
                throw e.context(
                        "%s parameter $%s",
                        bind.portal().isEmpty() ? "unnamed portal" : "portal \"" + bind.portal() + "\"", i + 1);
            }
        }
        List<ResultColumn> columns = bind.resultFormats().size() > 1 ? conversation.columns(statement) : null;
        if (columns != null && columns.size() != bind.resultFormats().size()) {
            throw new SqlException(
                    SqlState.PROTOCOL_VIOLATION,
                    "bind message has %s result formats but query has %s columns",
                    bind.resultFormats().size(),
                    columns.size());
        }
        conversation.bind(bind.portal(), statement, values, new ResultFormats(bind.resultFormats()));
        wire.out.bindComplete();
    }

    private @Nullable Object read(Prepared statement, int index, byte @Nullable [] bytes, Format format) {
        return codec.read(
                statement.parameterTypes().get(index),
                bytes,
                format,
                text -> statement.readParameter(index, text, conversation.environment()),
                "bind parameter",
                index + 1);
    }

    private void describe(FrontendMessage.Describe describe) {
        if (describe.target() == Target.PORTAL) {
            Portal portal = conversation.portal(describe.name());
            results.describe(conversation.columns(portal), formatsOf(portal));
        } else {
            Prepared statement = conversation.statement(describe.name());
            wire.out.parameterDescription(statement.parameterTypes().stream()
                    .mapToInt(type -> type instanceof DomainType
                            ? type.oid()
                            : type.wireType().oid())
                    .toArray());
            results.describe(conversation.columns(statement), List.of());
        }
    }

    private static List<Format> formatsOf(Portal portal) {
        return portal.formats() instanceof ResultFormats bound ? bound.formats() : List.of();
    }
}
