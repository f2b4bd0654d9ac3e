package tactus.exec.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.netty.channel.epoll.Epoll;
import io.netty.channel.unix.Errors;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SocketFailuresTest {
  /** Linux's ETIMEDOUT, ENETUNREACH, EHOSTUNREACH, ECONNRESET and EPIPE. */
  @ParameterizedTest
  @CsvSource({"110, true", "101, true", "113, true", "104, false", "32, false"})
  void theErrorNumberDecides(int errno, boolean network) {
    assumeTrue(Epoll.isAvailable(), "skipped: only Linux has these numbers");
    IOException failure = Errors.newIOException("timed out", -errno);

    assertThat(SocketFailures.isNetworkFailureOfRead(failure)).isEqualTo(network);
    assertThat(SocketFailures.isNetworkFailureOfWrite(failure)).isEqualTo(network);
  }

  @Test
  void withTheJdksSocketsAResetIsNoNetworkFailureAndATimeOutInAnyLanguageIs() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        SocketChannel channel = SocketChannel.open(server.getLocalSocketAddress())) {
      try (Socket peer = server.accept()) {
        peer.setSoLinger(true, 0);
      }
      IOException reset = catchIOException(() -> channel.read(ByteBuffer.allocate(1)));

      assertThat(SocketFailures.isNetworkFailureOfRead(reset)).isFalse();
    }
    assertThat(
            SocketFailures.isNetworkFailureOfRead(
                new IOException("Die Wartezeit für die Verbindung ist abgelaufen")))
        .isTrue();
  }
}
