package io.ingotdb.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageWriterTest {
    private final EmbeddedChannel channel = new EmbeddedChannel();
    private final MessageWriter writer = new MessageWriter(channel);

    @Test
    void writesTheStartOfASession() {
        writer.encryptionResponse(false);
        writer.negotiateProtocolVersion(new FrontendMessage.Startup(9, Map.of(), List.of("x")));
        writer.authenticationSasl(List.of("M"));
        writer.authenticationSaslContinue(new byte[] {1});
        writer.authenticationSaslFinal(new byte[] {2});
        writer.authenticationOk();
        assertSent("4e  76 0000000e 00030002 00000001 7800  52 0000000b 0000000a 4d00 00"
                + "52 00000009 0000000b 01  52 00000009 0000000c 02  52 00000008 00000000");
        writer.parameterStatus("a", "é");
        writer.backendKeyData(7, new byte[] {1, 2, 3, 4});
        writer.readyForQuery(TransactionStatus.IDLE);
        assertSent("53 00000009 6100 c3a900  4b 0000000c 00000007 01020304  5a 00000005 49");
    }

    @Test
    void writesAResult() {
        writer.parseComplete();
        writer.parameterDescription(new int[] {23});
        writer.bindComplete();
        writer.rowDescription(List.of(new FieldDescription("a", 9, 1, 25, -1, -1, Format.BINARY)));
        assertSent("31 00000004  74 0000000a 0001 00000017  32 00000004"
                + "54 0000001a 0001 6100 00000009 0001 00000019 ffff ffffffff 0001");
        writer.dataRow(1, new byte[] {0, 0, 0, 1, 'x', 99}, 5);
        writer.portalSuspended();
        writer.commandComplete("X");
        assertSent("44 0000000b 0001 00000001 78  73 00000004  43 00000006 5800");
    }

    @Test
    void writesCopyMessages() {
        writer.copyInResponse(Format.TEXT, 1);
        writer.copyOutResponse(Format.BINARY, 2);
        writer.copyData(new byte[] {5, 6}, 1);
        writer.copyDone();
        assertSent("47 00000009 00 0001 0000  48 0000000b 01 0002 0001 0001  64 00000005 05  63 00000004");
    }

    @Test
    void writesReportsInTheConnectionsEncodingWithoutZeros() {
        writer.setEncoding(new ClientEncoding("LATIN1", StandardCharsets.ISO_8859_1));
        writer.errorResponse(Map.of('M', "é\0"));
        writer.notificationResponse(7, "c", "");
        assertSent("45 00000009 4d e93f00 00  41 0000000b 00000007 6300 00");
    }

    @Test
    void aMessageThatFailsHalfWayIsNotSent() {
        assertThatThrownBy(() -> writer.dataRow(1, new byte[1], 2)).isInstanceOf(IndexOutOfBoundsException.class);
        writer.noData();
        assertSent("6e 00000004");
    }

    @Test
    void sendsOnlyOnFlushOrWhenFull() {
        writer.noData();
        assertThat(channel.outboundMessages()).isEmpty();
        writer.copyData(new byte[MessageWriter.SEND_THRESHOLD], MessageWriter.SEND_THRESHOLD);
        assertThat(channel.outboundMessages()).hasSize(1);
        channel.finishAndReleaseAll();
    }

    private void assertSent(String hex) {
        writer.flush();
        ByteBuf sent = channel.readOutbound();
        assertThat(ByteBufUtil.hexDump(sent)).isEqualTo(hex.replace(" ", ""));
        sent.release();
    }

    @Test
    void bytesThatAreStillUnsentAreNotOverwritten() {
        writer.parseComplete();
        writer.flush();
        writer.bindComplete();
        writer.flush();
        assertSent("31 00000004");
        assertSent("32 00000004");
    }
}
