package io.ingotdb.server.wire;

import io.ingotdb.engine.session.Conversation;
import io.ingotdb.protocol.Format;
import io.ingotdb.protocol.FrontendMessage;
import io.ingotdb.routines.DirectCall;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The FunctionCall message, which drivers use for large objects. */
record FunctionCalls(Wire wire, Conversation conversation) {
    void handle(FrontendMessage.FunctionCall message) {
        DirectCall call = conversation.function(message.function());
        List<SqlType> types = call.argumentTypes();
        if (message.arguments().size() != types.size()) {
            throw new SqlException(
                    SqlState.PROTOCOL_VIOLATION,
                    "function call message contains %s arguments but function requires %s",
                    message.arguments().size(),
                    types.size());
        }
        ValueCodec codec = new ValueCodec(wire, conversation.environment());
        @Nullable Object[] arguments = new Object[types.size()];
        for (int i = 0; i < arguments.length; i++) {
            SqlType type = types.get(i);
            arguments[i] = codec.read(
                    type,
                    message.arguments().get(i),
                    Format.at(message.argumentFormats(), i),
                    text -> type.parse(text, conversation.environment()),
                    "function argument",
                    i + 1);
        }
        Object result = call.run(arguments);
        ByteSink bytes = new ByteSink();
        if (result != null) {
            codec.write(call.resultType(), result, message.resultFormat(), bytes);
        }
        conversation.sync();
        wire.out.functionCallResponse(result == null ? null : bytes.toByteArray());
    }
}
