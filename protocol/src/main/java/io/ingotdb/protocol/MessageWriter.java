package io.ingotdb.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the server's messages straight into a buffer, on the channel's event loop. The buffer is sent on {@link
 * #flush} or when it is full, so a caller that writes many rows should pause while the channel is not writable.
 */
public final class MessageWriter implements AutoCloseable {
    static final int SEND_THRESHOLD = 32 * 1024;

    private static final int INITIAL_CAPACITY = 1024;
    private static final int KEPT_CAPACITY = 8 * 1024;
    private static final int AUTHENTICATION_OK = 0;
    private static final int AUTHENTICATION_SASL = 10;
    private static final int AUTHENTICATION_SASL_CONTINUE = 11;
    private static final int AUTHENTICATION_SASL_FINAL = 12;

    private final Channel channel;
    private ClientEncoding encoding = ClientEncoding.UTF8;
    private ByteBuf buffer = Unpooled.EMPTY_BUFFER;

    /** Where the last whole message ends. What lies beyond it was cut short by a failure, and is never sent. */
    private int complete;

    public MessageWriter(Channel channel) {
        this.channel = channel;
    }

    public void setEncoding(ClientEncoding clientEncoding) {
        encoding = clientEncoding;
    }

    /** The one-byte answer to a request for SSL or GSS encryption. Only SSL can be accepted. */
    public void encryptionResponse(boolean sslAccepted) {
        prepare().writeByte(sslAccepted ? 'S' : 'N');
        complete = buffer.writerIndex();
    }

    public void negotiateProtocolVersion(FrontendMessage.Startup startup) {
        begin('v')
                .writeShort(3)
                .writeShort(startup.agreedMinorVersion())
                .writeInt(startup.protocolOptions().size());
        startup.protocolOptions().forEach(this::string);
        end();
    }

    public void authenticationOk() {
        begin('R').writeInt(AUTHENTICATION_OK);
        end();
    }

    public void authenticationSasl(List<String> mechanisms) {
        begin('R').writeInt(AUTHENTICATION_SASL);
        mechanisms.forEach(this::string);
        buffer.writeByte(0);
        end();
    }

    public void authenticationSaslContinue(byte[] data) {
        begin('R').writeInt(AUTHENTICATION_SASL_CONTINUE).writeBytes(data);
        end();
    }

    public void authenticationSaslFinal(byte[] data) {
        begin('R').writeInt(AUTHENTICATION_SASL_FINAL).writeBytes(data);
        end();
    }

    public void backendKeyData(int pid, byte[] secret) {
        begin('K').writeInt(pid).writeBytes(secret);
        end();
    }

    public void parameterStatus(String name, String value) {
        begin('S');
        string(name);
        string(value);
        end();
    }

    public void readyForQuery(TransactionStatus status) {
        begin('Z').writeByte(status.code);
        end();
    }

    public void parseComplete() {
        empty('1');
    }

    public void bindComplete() {
        empty('2');
    }

    public void closeComplete() {
        empty('3');
    }

    public void noData() {
        empty('n');
    }

    public void portalSuspended() {
        empty('s');
    }

    public void emptyQueryResponse() {
        empty('I');
    }

    public void parameterDescription(int[] types) {
        begin('t').writeShort(types.length);
        for (int type : types) {
            buffer.writeInt(type);
        }
        end();
    }

    public void rowDescription(List<FieldDescription> fields) {
        begin('T').writeShort(fields.size());
        for (FieldDescription field : fields) {
            string(field.name());
            buffer.writeInt(field.table()).writeShort(field.column());
            buffer.writeInt(field.type()).writeShort(field.typeLength()).writeInt(field.typeModifier());
            buffer.writeShort(field.format().code);
        }
        end();
    }

    /** The first {@code length} bytes hold, for each column, a four-byte length (-1 for NULL) and the value. */
    public void dataRow(int columns, byte[] values, int length) {
        begin('D').writeShort(columns).writeBytes(values, 0, length);
        end();
    }

    public void commandComplete(String tag) {
        begin('C');
        string(tag);
        end();
    }

    /** Takes the fields by their one-letter codes, with S, V, C and M among them. */
    public void errorResponse(Map<Character, String> fields) {
        report('E', fields);
    }

    public void noticeResponse(Map<Character, String> fields) {
        report('N', fields);
    }

    public void notificationResponse(int pid, String channelName, String payload) {
        begin('A').writeInt(pid);
        string(channelName);
        string(payload);
        end();
    }

    public void functionCallResponse(byte @Nullable [] result) {
        begin('V').writeInt(result == null ? -1 : result.length);
        if (result != null) {
            buffer.writeBytes(result);
        }
        end();
    }

    public void copyInResponse(Format format, int columns) {
        copyResponse('G', format, columns);
    }

    public void copyOutResponse(Format format, int columns) {
        copyResponse('H', format, columns);
    }

    /** Opens a COPY in both directions, which carries a change stream. */
    public void copyBothResponse() {
        copyResponse('W', Format.TEXT, 0);
    }

    public void copyData(byte[] data, int length) {
        begin('d').writeBytes(data, 0, length);
        end();
    }

    public void copyDone() {
        empty('c');
    }

    /** Sends what has been written. A failure to send reaches the pipeline as an exception. */
    @SuppressWarnings("FutureReturnValueIgnored") // A void promise reports through the pipeline.
    public void flush() {
        if (complete > 0) {
            ByteBuf messages = buffer.writerIndex(complete);
            buffer = Unpooled.EMPTY_BUFFER;
            complete = 0;
            try {
                channel.writeAndFlush(messages.retain(), channel.voidPromise());
            } finally {
                keepOrRelease(messages);
            }
        }
    }

    /** Discards what has not been sent. */
    @Override
    public void close() {
        buffer.release();
        buffer = Unpooled.EMPTY_BUFFER;
        complete = 0;
    }

    /** A small buffer that the channel has sent at once serves again, which costs less than any allocator. */
    private void keepOrRelease(ByteBuf sent) {
        if (sent.refCnt() == 1 && sent.capacity() <= KEPT_CAPACITY && buffer.capacity() == 0) {
            buffer = sent.clear();
        } else {
            sent.release();
        }
    }

    private void copyResponse(char type, Format format, int columns) {
        begin(type).writeByte(format.code).writeShort(columns);
        for (int i = 0; i < columns; i++) {
            buffer.writeShort(format.code);
        }
        end();
    }

    private void report(char type, Map<Character, String> fields) {
        begin(type);
        fields.forEach((code, text) -> {
            buffer.writeByte(code);
            string(text);
        });
        buffer.writeByte(0);
        end();
    }

    private void empty(char type) {
        begin(type);
        end();
    }

    /** A zero inside the text would end the field early and break the message, so it is replaced. */
    private void string(String text) {
        buffer.writeBytes(text.replace('\0', '?').getBytes(encoding.charset())).writeByte(0);
    }

    private ByteBuf prepare() {
        if (buffer.capacity() == 0) {
            buffer = channel.alloc().ioBuffer(INITIAL_CAPACITY);
        }
        return buffer.writerIndex(complete);
    }

    private ByteBuf begin(char type) {
        return prepare().writeByte(type).writeInt(0);
    }

    private void end() {
        int lengthAt = complete + 1;
        complete = buffer.writerIndex();
        buffer.setInt(lengthAt, complete - lengthAt);
        if (complete >= SEND_THRESHOLD) {
            flush();
        }
    }
}
