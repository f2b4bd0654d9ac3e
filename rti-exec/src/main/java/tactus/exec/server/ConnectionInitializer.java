package tactus.exec.server;

import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.session.Limits;
import tactus.exec.access.Identity;

/** Sets up each connection that one of the executive's ports accepts. */
final class ConnectionInitializer extends ChannelInitializer<Channel> {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  /**
   * How many connections are accepted beyond the limit of sessions, so that they can resume a
   * session, or be told by the protocol that there is no room.
   */
  private static final int SPARE_CONNECTIONS = 256;

  private final SecureRandom random = new SecureRandom();
  private final ServerContext server;
  private final Transport transport;
  private final Set<String> origins;
  private final @Nullable SslContext tls;
  private final AtomicInteger open;

  /** All the ports of one executive count their connections in {@code open}. */
  ConnectionInitializer(
      ServerContext server, Transport transport, ExecSettings settings, AtomicInteger open)
      throws IOException {
    this.server = server;
    this.transport = transport;
    this.origins = Set.copyOf(settings.origins);
    this.open = open;
    Identity identity = settings.identity;
    if (transport.isEncrypted() && identity == null) {
      throw new IllegalArgumentException(transport + " needs a certificate and its key");
    }
    tls = identity != null && transport.isEncrypted() ? identity.tls() : null;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // There is nothing to do if closing fails.
  protected void initChannel(Channel channel) {
    Limits limits = server.sessions().limits();
    channel.closeFuture().addListener(closed -> open.decrementAndGet());
    int beyond = open.incrementAndGet() - limits.sessions() - SPARE_CONNECTIONS;
    if (beyond > 0) {
      LOG.debug(
          "closing a connection at once: far more than the limit of {} are open",
          limits.sessions());
      channel.close();
      return;
    }
    if (tls != null) {
      channel.pipeline().addLast(tls.newHandler(channel.alloc()));
    }
    Connection connection = new Connection(channel, transport);
    if (transport.isWebSocket()) {
      WebSocketFraming.addTo(
          channel.pipeline(),
          origins,
          limits.messageBytes(),
          new PartialFrameCounter(connection::partlyReceived));
    }
    channel.pipeline().addLast(connection);
    // Whoever knows the ID can resume the session, so it must not be guessable.
    new SessionHost(server, connection, random.nextLong(1, Long.MAX_VALUE)).open();
  }
}
