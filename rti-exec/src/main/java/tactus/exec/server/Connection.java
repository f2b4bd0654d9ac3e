package tactus.exec.server;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.unix.UnixChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.execution.Directory;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.wire.WireWriter;

/** Joins one socket to its session. All of it runs on the event loop of its present home. */
// A write or close that fails closes the channel, which channelInactive hears of.
@SuppressWarnings("FutureReturnValueIgnored")
final class Connection extends ChannelInboundHandlerAdapter implements Host {
  /** With more than the high mark unsent, those who send to a connection are no longer read. */
  static final WriteBufferWaterMark BACKLOG = new WriteBufferWaterMark(1 << 20, 4 << 20);

  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  private static final long CLOSE_SECONDS = 5;

  private final Channel channel;
  private final String peer;
  private final String peerHost;
  private final List<Home> federationHomes;
  private final ExecutiveSession session;

  /** The connections that are not being read until this one's backlog has gone down. */
  private final Set<Connection> slowed = new HashSet<>();

  private volatile Home home;
  private volatile boolean moving;
  private int slowedBy;
  private int queuedWrites;
  private boolean hasOutput;

  Connection(
      Channel channel, Home lobby, List<Home> federationHomes, Directory directory, long id) {
    this.channel = channel;
    this.peer = Addresses.format((InetSocketAddress) channel.remoteAddress());
    this.peerHost = ((InetSocketAddress) channel.remoteAddress()).getHostString();
    this.home = lobby;
    this.federationHomes = federationHomes;
    this.session = new ExecutiveSession(directory, this, id);
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    home.enter(this);
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf bytes = (ByteBuf) message;
    try {
      session.receive(bytes.internalNioBuffer(bytes.readerIndex(), bytes.readableBytes()));
    } finally {
      bytes.release();
    }
    home.writeAll(this);
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (channel.isWritable()) {
      releaseSlowed();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    home.loop().execute(this::closed);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (!(cause instanceof IOException)) {
      warn("closing the connection after a fault in the executive", cause);
    }
    channel.close();
  }

  /** An address, since looking its name up could hold up a whole federation. */
  @Override
  public String peerHost() {
    return peerHost;
  }

  @Override
  public void outputReady() {
    if (!hasOutput) {
      hasOutput = true;
      home.writeLater(this);
    }
  }

  @Override
  public void close() {
    if (channel.isActive()) {
      write(this);
      channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
      // A peer that has stopped reading would never let the last bytes out.
      home.loop().schedule(() -> channel.close(), CLOSE_SECONDS, TimeUnit.SECONDS);
    }
  }

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    Home target = federationHomes.get(Math.floorMod(federation.number(), federationHomes.size()));
    moving = true;
    home.leave(this);
    releaseSlowed();
    channel
        .deregister()
        .addListener(
            left -> {
              home = target;
              target
                  .loop()
                  .register(channel)
                  .addListener(registered -> target.loop().execute(() -> arrive(then)));
            });
  }

  @Override
  public void note(String event) {
    LOG.info("{}: {}", peer, LogText.oneLine(event));
  }

  @Override
  public void warn(String fault, @Nullable Throwable cause) {
    LOG.warn("{}: {}", peer, LogText.oneLine(fault), cause);
  }

  void write(Connection cause) {
    hasOutput = false;
    WireWriter output = session.output();
    int written = 0;
    if (queuedWrites == 0 && channel instanceof UnixChannel socket && channel.isActive()) {
      written = home.shortCut().write(socket, output.array(), output.size());
    }
    if (written < output.size()) {
      queue(output, written);
    }
    output.clear();
    if (!channel.isWritable() && channel.isActive() && !moving && slowed.add(cause)) {
      cause.changeSlowedBy(1);
    }
  }

  private void queue(WireWriter output, int start) {
    ByteBuf bytes = channel.alloc().ioBuffer(output.size() - start);
    bytes.writeBytes(output.array(), start, output.size() - start);
    queuedWrites++;
    channel
        .writeAndFlush(bytes)
        .addListener(written -> queuedWrites--)
        .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
  }

  private void arrive(Runnable then) {
    moving = false;
    home.enter(this);
    then.run();
    channel.flush();
    home.writeAll(this);
    if (!channel.isActive()) {
      closed();
    }
  }

  private void closed() {
    if (moving || !home.loop().inEventLoop()) {
      // It closed on its way to another home, and is dealt with when it arrives.
      return;
    }
    home.leave(this);
    releaseSlowed();
    session.linkClosed();
    home.writeAll(this);
  }

  private void releaseSlowed() {
    // Each may have resigned and moved to another home since it was slowed.
    slowed.forEach(sender -> sender.changeSlowedBy(-1));
    slowed.clear();
  }

  private synchronized void changeSlowedBy(int change) {
    slowedBy += change;
    channel.config().setAutoRead(slowedBy == 0);
  }

  /** A fault here must not cancel the timer that the other connections share. */
  void tick() {
    try {
      // A connection that its own backlog holds up is still expected to read.
      session.tick(System.nanoTime(), channel.config().isAutoRead() || slowed.contains(this));
    } catch (RuntimeException e) {
      warn("a fault in the executive", e);
    }
    home.writeAll(this);
  }
}
