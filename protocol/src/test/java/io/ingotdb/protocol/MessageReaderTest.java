package io.ingotdb.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.protocol.FrontendMessage.Signal;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageReaderTest {
    private final MessageReader reader = new MessageReader(100_000, 50_000);
    private final EmbeddedChannel channel = new EmbeddedChannel(new ChannelInboundHandlerAdapter() {
        @Override
        public void channelRead(ChannelHandlerContext context, Object bytes) {
            reader.add((ByteBuf) bytes);
            for (FrontendMessage message = reader.next(); message != null; message = reader.next()) {
                context.fireChannelRead(message);
            }
        }
    });

    @Test
    void readsRequestsAndNegotiatesTheVersion() {
        assertThat(this.<Signal>receive("00000008 04d21630")).isEqualTo(Signal.GSS_ENCRYPTION_REQUEST);
        assertThat(this.<Signal>receive("00000008 04d2162f")).isEqualTo(Signal.SSL_REQUEST);
        FrontendMessage.CancelRequest cancel = receive("00000010 04d2162e 00000007 01020304");
        assertThat(cancel.pid()).isEqualTo(7);
        assertThat(cancel.secret()).containsExactly(1, 2, 3, 4);
        FrontendMessage.Startup startup = receive("00000018 00030009 7573657200 6100 5f70715f2e7800 00 00");
        assertThat(startup).isEqualTo(new FrontendMessage.Startup(9, Map.of("user", "a"), List.of("_pq_.x")));
        assertThat(startup.needsNegotiation()).isTrue();
        assertThat(startup.agreedMinorVersion()).isEqualTo(2);
        FrontendMessage.AuthenticationResponse response = receive("70 0000000b 4d00 00000001 2a");
        assertThat(response.asSaslInitialResponse().mechanism()).isEqualTo("M");
        assertThat(response.asSaslInitialResponse().data()).containsExactly(42);
    }

    @Test
    void readsAPipelineThatArrivesByteByByte() {
        logIn();
        for (byte each : bytes("50 0000000e 7300 7800 0001 00000017"
                + "42 00000018 00 7300 0001 0001 0002 ffffffff 00000001 07 0000"
                + "44 00000006 50 00  45 00000009 00 00000005  43 00000007 53 7300  48 00000004  53 00000004")) {
            channel.writeInbound(Unpooled.buffer().writeByte(each));
        }
        FrontendMessage.Parse parse = channel.readInbound();
        assertThat(parse).usingRecursiveComparison().isEqualTo(new FrontendMessage.Parse("s", "x", new int[] {23}));
        FrontendMessage.Bind bind = channel.readInbound();
        assertThat(bind.parameters()).containsExactly(null, new byte[] {7});
        assertThat(Format.at(bind.parameterFormats(), 1)).isEqualTo(Format.BINARY);
        assertThat(Format.at(bind.resultFormats(), 3)).isEqualTo(Format.TEXT);
        assertThat(channel.inboundMessages())
                .containsExactly(
                        new FrontendMessage.Describe(FrontendMessage.Target.PORTAL, ""),
                        new FrontendMessage.Execute("", 5),
                        new FrontendMessage.Close(FrontendMessage.Target.STATEMENT, "s"),
                        Signal.FLUSH,
                        Signal.SYNC);
    }

    @Test
    void readsCopyMessagesAndReleasesTheirBuffer() {
        logIn();
        ByteBuf input = Unpooled.wrappedBuffer(bytes("64 00000006 00ff  66 00000006 7800  63 00000004"));
        channel.writeInbound(input);
        assertThat(channel.<FrontendMessage.CopyData>readInbound().data()).containsExactly(0, -1);
        assertThat(channel.inboundMessages()).containsExactly(new FrontendMessage.CopyFail("x"), Signal.COPY_DONE);
        assertThat(input.refCnt()).isZero();
    }

    @Test
    void decodesInTheConnectionsEncoding() {
        logIn();
        assertThat(this.<FrontendMessage.Query>receive("51 00000007 c3a900").sql())
                .isEqualTo("é");
        reader.setEncoding(new ClientEncoding("LATIN1", StandardCharsets.ISO_8859_1));
        assertThat(this.<FrontendMessage.Query>receive("51 00000006 e900").sql())
                .isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource({
        "51 00000007 c32800, false, invalid byte sequence for encoding \"UTF8\": 0xc3 0x28",
        "51 00000005 78, false, invalid string in message",
        "51 00000006 0000, false, invalid message format",
        "44 00000006 5800, true, invalid DESCRIBE message subtype 88",
        "42 0000000e 0000 0000 0001 7fffffff, true, insufficient data left in message",
        "42 0000000a 0000 0001 0002, true, unsupported format code: 2",
        "42 00000010 0000 0002 0000 0000 0000 0000, true, bind message has 2 parameter formats but 0 parameters"
    })
    void goesOnAfterAMalformedMessage(String hex, boolean extended, String error) {
        logIn();
        FrontendMessage.Malformed malformed = receive(hex + "53 00000004");
        assertThat(malformed.error()).hasMessage(error);
        assertThat(malformed.extended()).isEqualTo(extended);
        assertThat(channel.inboundMessages()).containsExactly(Signal.SYNC);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 47455420, invalid length of startup packet",
        "false, 00000008 00020000, unsupported frontend protocol 2.0",
        "false, 00000008 00030000, invalid startup packet layout",
        "false, 00000009 00030000 00 51, expected SASL response",
        "false, 00000009 00030000 00 70 00010000, invalid message length",
        "true, 51 7fffffff, invalid message length",
        "true, 51 00000003, invalid message length",
        "true, 53 00010000, invalid message length",
        "true, 01, invalid frontend message type 1"
    })
    void refusesABadFrameWithoutWaitingForItsContent(boolean loggedIn, String hex, String error) {
        if (loggedIn) {
            logIn();
        }
        assertThatThrownBy(() -> receive(hex))
                .isInstanceOf(ProtocolException.class)
                .hasMessageStartingWith(error);
    }

    @Test
    void skipsAMessageThatIsTooLargeForMemory() {
        logIn();
        FrontendMessage.Malformed refusal = receive("42 00010004");
        assertThat(refusal.error().sqlState()).isEqualTo("53200");
        assertThat(refusal.extended()).isTrue();
        assertThat(this.<Signal>receive("51".repeat(0x10000) + "53 00000004")).isEqualTo(Signal.SYNC);
    }

    @Test
    void randomContentNeverLosesTheFraming() {
        logIn();
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int length = random.nextInt(24);
            ByteBuf frame =
                    Unpooled.buffer().writeByte("QPBDECFf".charAt(i % 8)).writeInt(length + 4);
            random.ints(length, -1, 3).forEach(frame::writeByte);
            channel.writeInbound(frame);
        }
        assertThat(channel.inboundMessages()).hasSize(20_000);
    }

    private void logIn() {
        receive("00000009 00030000 00");
        reader.loggedIn();
    }

    private <T> T receive(String hex) {
        channel.writeInbound(Unpooled.wrappedBuffer(bytes(hex)));
        return channel.readInbound();
    }

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
