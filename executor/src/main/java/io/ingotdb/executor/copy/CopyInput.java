package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The client's bytes, with text converted to UTF-8. Readers look straight into the buffer, from {@link #start}. */
final class CopyInput {
    private static final int INITIAL_CAPACITY = 1 << 16;
    private static final int LARGEST_ROW = (1 << 30) - 1;

    private static final char REPLACEMENT = 0xFFFD;
    byte[] bytes = new byte[INITIAL_CAPACITY];
    int start;
    int end;

    /** Whether data that was declared to be in another encoding seems to be in UTF-8. */
    boolean looksLikeUtf8;

    private boolean sawNonAscii;
    private final CopyChannel channel;
    private final String encodingName;
    private final @Nullable CharsetDecoder decoder;

    /** The start of a character that the last message cut in two. */
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    private boolean finished;

    CopyInput(CopyChannel channel, CopyOptions options) {
        this.channel = channel;
        encodingName = options.encodingName;
        boolean asItIs = options.format == CopyOptions.Format.BINARY || options.charset.equals(StandardCharsets.UTF_8);
        decoder = asItIs ? null : options.charset.newDecoder();
    }

    /** Whether so many bytes are there from the start, once enough has been read. It may move them. */
    boolean has(int count) {
        while (end - start < count && !finished) {
            byte[] data = channel.read();
            finished = data == null;
            if (data != null) {
                append(decoder == null ? data : toUtf8(decoder, data));
            } else if (undecoded.hasRemaining()) {
                throw invalidBytes();
            }
        }
        return end - start >= count;
    }

    boolean startsWith(byte[] prefix) {
        return has(prefix.length) && Arrays.equals(bytes, start, start + prefix.length, prefix, 0, prefix.length);
    }

    /** Reads on to the end of the client's data, as the protocol requires. */
    void drain() {
        while (!finished) {
            finished = channel.read() == null;
        }
    }

    private void append(byte[] data) {
        int kept = end - start;
        if (data.length > LARGEST_ROW - kept) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "a row of COPY data is too long")
                    .hint("Look for a quote that is never closed.");
        }
        if (data.length > bytes.length - end) {
            int needed = kept + data.length;
            byte[] target = needed > bytes.length / 2 ? new byte[needed * 2] : bytes;
            System.arraycopy(bytes, start, target, 0, kept);
            bytes = target;
            start = 0;
            end = kept;
        }
        System.arraycopy(data, 0, bytes, end, data.length);
        end += data.length;
    }

    private byte[] toUtf8(CharsetDecoder from, byte[] data) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + data.length)
                .put(undecoded)
                .put(data)
                .flip();
        CharBuffer text = CharBuffer.allocate(undecoded.remaining());
        if (from.decode(undecoded, text, false).isError()) {
            throw invalidBytes();
        }
        if (!sawNonAscii) {
            checkLabel(data);
        }
        return text.flip().toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Text in another encoding is hardly ever valid UTF-8 by chance. */
    private void checkLabel(byte[] data) {
        String asUtf8 = new String(data, StandardCharsets.UTF_8);
        int first = IntStream.range(0, asUtf8.length())
                .filter(i -> asUtf8.charAt(i) >= 128)
                .findFirst()
                .orElse(-1);
        sawNonAscii = first >= 0;
        int broken = asUtf8.indexOf(REPLACEMENT);
        looksLikeUtf8 = sawNonAscii && (broken < 0 || (broken > first && broken == asUtf8.length() - 1));
    }

    private SqlException invalidBytes() {
        return new SqlException(
                SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                "invalid byte sequence for encoding \"%s\": 0x%02x",
                encodingName,
                undecoded.get());
    }
}
