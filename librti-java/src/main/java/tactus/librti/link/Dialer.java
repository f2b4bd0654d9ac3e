package tactus.librti.link;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import tactus.librti.engine.DialFailure;

/**
 * Opens links to one executive: the first, and those that a resume needs. Failures are told apart
 * by their types, as the system's texts depend on the locale.
 */
final class Dialer {
  private final Settings settings;
  private final @Nullable TlsEngines tls;

  Dialer(Settings settings) throws IOException {
    this.settings = settings;
    this.tls = settings.security().tls() ? new TlsEngines(settings) : null;
  }

  /** Connects to the first address of the host that answers. */
  Link open(long timeoutNanos) throws IOException {
    // As with any call, an earlier interrupt is kept for later. It would close the new socket.
    boolean interrupted = Thread.interrupted();
    try {
      return openFirst(timeoutNanos);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Link openFirst(long timeoutNanos) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(settings.host());
    List<String> attempts = new ArrayList<>();
    boolean refused = false;
    for (InetAddress address : addresses) {
      SocketChannel channel = SocketChannel.open();
      try {
        channel
            .socket()
            .connect(
                new InetSocketAddress(address, settings.port()),
                (int) NANOSECONDS.toMillis(timeoutNanos));
      } catch (ClosedByInterruptException e) {
        throw new LocalFailureException("the thread was interrupted", e);
      } catch (IOException e) {
        channel.close();
        refused |= e instanceof ConnectException;
        attempts.add(address.getHostAddress() + " (" + e.getMessage() + ")");
        continue;
      }
      return linkOver(channel, timeoutNanos);
    }
    throw new NoConnectionException(attempts, refused, addresses[0].isLoopbackAddress());
  }

  /** Returns what a failure of {@link #open} says about the executive. */
  static DialFailure classify(IOException failure) {
    boolean unanswered =
        failure instanceof UnknownHostException
            || failure instanceof SocketTimeoutException
            || (failure instanceof NoConnectionException none && !none.wasRefused());
    return unanswered ? DialFailure.UNREACHABLE : DialFailure.REFUSED;
  }

  private Link linkOver(SocketChannel channel, long timeoutNanos) throws IOException {
    try {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      return tls != null || settings.webSocket() || settings.netty()
          ? NettyLink.open(channel, settings, tls == null ? null : tls.create(), timeoutNanos)
          : new SocketLink(channel);
    } catch (IOException e) {
      channel.close();
      boolean wrongPeer =
          e instanceof SSLException
              || e instanceof ProtocolException
              || e instanceof SocketTimeoutException;
      throw wrongPeer ? e : new LinkCutException(e);
    }
  }
}
