package io.ingotdb.server.wire;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.RecvByteBufAllocator;

/** Has a channel read short messages into the same buffer again and again, which costs less than any allocator. */
final class Inbox implements RecvByteBufAllocator {
    static final int CAPACITY = 4096;

    private final RecvByteBufAllocator usual;
    private final ByteBuf buffer;

    private Inbox(Channel channel) {
        usual = channel.config().getRecvByteBufAllocator();
        buffer = channel.alloc().ioBuffer(CAPACITY);
    }

    /** It must come before the channel's first read. */
    @SuppressWarnings("FutureReturnValueIgnored") // Adding a listener gives the same future back.
    static void attachTo(Channel channel) {
        Inbox inbox = new Inbox(channel);
        channel.config().setRecvByteBufAllocator(inbox);
        channel.closeFuture().addListener(closed -> inbox.buffer.release());
    }

    @Override
    @SuppressWarnings("deprecation") // Only Netty's native transports need the newer kind of handle.
    public Handle newHandle() {
        return new DelegatingHandle(usual.newHandle()) {
            @Override
            public ByteBuf allocate(ByteBufAllocator allocator) {
                boolean free = buffer.refCnt() == 1 && guess() <= CAPACITY;
                return free ? buffer.clear().retain() : super.allocate(allocator);
            }
        };
    }
}
