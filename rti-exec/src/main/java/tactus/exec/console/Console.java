package tactus.exec.console;

import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.timeout.ReadTimeoutHandler;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import tactus.core.status.ExecutiveStatus;
import tactus.core.status.FederateStatus;
import tactus.core.status.FederationStatus;
import tactus.core.status.Wait;

/** Sets up each connection to the web console. */
public final class Console extends ChannelInitializer<Channel> {
  private static final int MOST_CONNECTIONS = 256;
  private static final int MOST_BODY_BYTES = 4 << 10;
  private static final int IDLE_SECONDS = 75;

  private final Overseer overseer;
  private final Gate gate;
  private final @Nullable SslContext tls;
  private final AtomicInteger open = new AtomicInteger();

  public Console(Overseer overseer, Gate gate, @Nullable SslContext tls) {
    this.overseer = overseer;
    this.gate = gate;
    this.tls = tls;
    warmUp();
  }

  /**
   * Loading the JSON and metrics writers takes half a second, so it is done before any federation
   * runs.
   */
  private static void warmUp() {
    var federate =
        new FederateStatus(
            "",
            0,
            "",
            "",
            null,
            true,
            true,
            0.0,
            0L,
            null,
            null,
            new FederateStatus.Request("", 0),
            0,
            new FederateStatus.Queues(0, 0, 0, 0),
            new FederateStatus.Counts(0, 0, 0, 0),
            new FederateStatus.Rates(0, 0, 0));
    var wait = new Wait("", "", List.of(""), "", false, 0, true, "");
    var status =
        new ExecutiveStatus(
            0,
            "",
            0,
            0,
            List.of(new FederationStatus("", "", false, 0, List.of(federate), List.of(wait))));
    Responses.json(status).release();
    Metrics.of(status);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // There is nothing to do if closing fails.
  protected void initChannel(Channel channel) {
    channel.closeFuture().addListener(closed -> open.decrementAndGet());
    if (open.incrementAndGet() > MOST_CONNECTIONS) {
      channel.close();
      return;
    }
    if (tls != null) {
      channel.pipeline().addLast(tls.newHandler(channel.alloc()));
    }
    // The timer counts from whole requests, so a trickle of bytes cannot keep a connection open.
    channel
        .pipeline()
        .addLast(
            new HttpServerCodec(),
            new HttpServerKeepAliveHandler(),
            new HttpObjectAggregator(MOST_BODY_BYTES),
            new ReadTimeoutHandler(IDLE_SECONDS),
            new ConsoleConnection(new Routes(overseer, channel.eventLoop()), gate));
  }
}
