package tactus.librti.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Opens links to one executive: the first, and those that a resume needs. */
final class Dialer {
  private final Settings settings;
  private final @Nullable SSLContext tls;

  Dialer(Settings settings) throws IOException {
    this.settings = settings;
    this.tls = settings.security().tls() ? Tls.contextFor(settings.security()) : null;
  }

  /**
   * Connects to the first address of the host that answers. A failure has each attempt as
   * suppressed.
   */
  Link open(Duration timeout) throws IOException {
    IOException failure = new UnknownHostException(settings.host());
    List<IOException> attempts = new ArrayList<>();
    for (InetAddress address : InetAddress.getAllByName(settings.host())) {
      SocketChannel channel = SocketChannel.open();
      try {
        channel
            .socket()
            .connect(new InetSocketAddress(address, settings.port()), (int) timeout.toMillis());
      } catch (IOException e) {
        channel.close();
        failure = e;
        attempts.add(new IOException(address.getHostAddress() + " (" + e.getMessage() + ")"));
        continue;
      }
      return shakeHands(channel, timeout);
    }
    attempts.forEach(failure::addSuppressed);
    throw failure;
  }

  private Link shakeHands(SocketChannel channel, Duration timeout) throws IOException {
    Link link = null;
    try {
      link = new Link(channel, tls == null ? null : new Tls(tls, settings, Link.BUFFER_SIZE));
      link.shakeHands(timeout);
      return link;
    } catch (IOException e) {
      channel.close();
      if (link != null) {
        link.close();
      }
      throw e;
    }
  }
}
