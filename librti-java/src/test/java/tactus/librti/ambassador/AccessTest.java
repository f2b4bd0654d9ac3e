package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tactus.core.wire.Pem;
import tactus.exec.access.Identity;
import tactus.exec.access.PasswordFile;
import tactus.exec.server.Addresses;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.Transport;
import tactus.librti.link.Security;
import tactus.librti.link.Settings;
import tactus.librti.support.Relay;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestCertificate;
import tactus.librti.support.TestFederate;

class AccessTest extends ServiceTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final String NEW_SESSION =
      "0000001c000000000000000000000000800000000000000100000001";

  @TempDir static Path folder;

  private static TestCertificate own;
  private static TestCertificate other;

  @BeforeAll
  static void makeKeys() throws Exception {
    own = TestCertificate.make(folder, "EC");
    other = TestCertificate.make(folder, "RSA");
    PasswordFile.add(folder.resolve("passwords"), "open sesame", 10);
  }

  private void serveAll() throws IOException {
    restart(
        new ExecSettings()
            .identity(Identity.read(own.certificate(), own.key()))
            .allowOrigin("https://Friend.example/")
            .listen(Transport.TLS, ANY_PORT)
            .listen(Transport.WEBSOCKET, ANY_PORT)
            .listen(Transport.SECURE_WEBSOCKET, ANY_PORT));
  }

  private String settingsFor(Transport transport, String address) {
    return address.replace("127.0.0.1", transport.scheme() + "localhost")
        + ",netty=true,tlsCa="
        + own.certificate();
  }

  @ParameterizedTest
  @EnumSource(Transport.class)
  void eachTransportCarriesLargeMessagesAndResumes(Transport transport) throws Exception {
    serveAll();
    TestFederate plain = join("Plain").subscribe("Signal").publish("Signal");
    try (Relay relay = new Relay(exec.address(transport));
        TestFederate secure = join(connect(settingsFor(transport, relay.address())), "Secure")) {
      secure.publish("Signal").subscribe("Signal");
      relay.cutEvery(() -> 600_000);
      String large = "from=" + "x".repeat(170_000);

      for (int i = 0; i < 5; i++) {
        secure.send("Signal", large + i);
        assertThat(plain.await("receiveInteraction").get(0).endsWith(large + i + "]")).isTrue();
        plain.send("Signal", large + i);
        assertThat(secure.await("receiveInteraction").get(0).endsWith(large + i + "]")).isTrue();
      }

      assertThat(relay.connections()).isGreaterThan(2);
    }
  }

  @ParameterizedTest
  @EnumSource(Transport.class)
  void aSenderThatFillsTheLinkGoesOnWhileAnotherThreadReads(Transport transport) throws Exception {
    assumeTrue(extensions, "the link is the same for a plain client");
    serveAll();
    TestFederate plain = join("Plain").subscribe("Signal");
    try (Relay relay = new Relay(exec.address(transport));
        TestFederate a = join(connect(settingsFor(transport, relay.address())), "A")) {
      a.publish("Signal");
      String padding = " ".repeat(4_000_000);
      FutureTask<Void> sending =
          new FutureTask<>(
              () -> {
                for (int i = 0; i < 2; i++) {
                  a.send("Signal", "from=" + i + padding);
                }
                return null;
              });
      new Thread(sending).start();
      while (!sending.isDone()) {
        a.rti.evokeCallback(0.01);
      }
      sending.get();
      for (int i = 0; i < 2; i++) {
        assertThat(plain.await("receiveInteraction").get(0).contains("[from=" + i + padding))
            .isTrue();
      }
    }
  }

  @Test
  void aFileThatCannotBeUsedIsNotBlamedOnTheExecutive() {
    for (String entry : List.of("tlsCa=missing", "tlsCa=" + own.key(), "passwordFile=missing")) {
      assertThatThrownBy(() -> connect("tls://localhost:1," + entry))
          .isInstanceOf(ConnectionFailed.class)
          .hasMessageStartingWith("cannot connect to tls://localhost:1: ")
          .hasMessageContaining(entry.substring(entry.indexOf('=') + 1))
          .hasMessageNotContaining("tactus exec");
    }
  }

  @Test
  void theWrongKindOfPortIsNamed() throws Exception {
    serveAll();
    assertThatThrownBy(() -> connect("ws://localhost:" + exec.address().getPort()))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContaining("for WebSocket without TLS");
    assertThatThrownBy(
            () -> connect("wss://localhost:" + exec.address(Transport.SECURE_WEBSOCKET).getPort()))
        .hasMessageContaining("is not accepted");
  }

  @Test
  void theCertificateAndTheHostNameAreCheckedUnlessThatIsTurnedOff() throws Exception {
    serveAll();
    int port = exec.address(Transport.TLS).getPort();

    for (String settings :
        List.of(
            "tls://localhost:" + port,
            "tls://localhost:" + port + ",tlsCa=" + other.certificate(),
            "tls://127.0.0.1:" + port + ",tlsCa=" + own.certificate())) {
      assertThatThrownBy(() -> connect(settings))
          .isInstanceOf(ConnectionFailed.class)
          .hasMessageContaining("is not accepted");
    }
    assertThatThrownBy(() -> connect("localhost:" + port))
        .hasMessageContaining("for federates without TLS");
    assertThatThrownBy(() -> connect("tls://localhost:" + exec.address().getPort()))
        .hasMessageContaining("for federates with TLS");
    expect(connect("tls://127.0.0.1:" + port + ",tlsVerify=false"));
  }

  @Test
  void anOlderFormOfKeyIsReadAndAWrongKeyIsNamed() throws Exception {
    byte[] pkcs8 = Pem.blocks(Files.readString(other.key())).get(0).bytes();
    String older =
        TestCertificate.pem("RSA PRIVATE KEY", Arrays.copyOfRange(pkcs8, 26, pkcs8.length));
    Path both =
        Files.writeString(
            folder.resolve("both.pem"),
            "\ufeffBag Attributes\n" + older + Files.readString(other.certificate()));

    assertThat(Identity.read(both, both).key().getEncoded()).isEqualTo(pkcs8);
    assertThatThrownBy(() -> Identity.read(own.certificate(), other.key()))
        .hasMessageStartingWith(other.key() + ": this is not the key of");
    assertThatThrownBy(() -> Identity.read(own.key(), own.key()))
        .hasMessageContaining("no block from -----BEGIN CERTIFICATE");
  }

  @Test
  void onlyTheRightPasswordLetsAFederateIn() throws Exception {
    restart(new ExecSettings().passwords(PasswordFile.read(folder.resolve("passwords"))));
    String address = Addresses.format(exec.address());
    Path file = Files.writeString(folder.resolve("mine"), "\ufeffopen sesame\r\n");

    assertThatThrownBy(() -> connect(address))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContainingAll("needs a password", "TACTUS_PASSWORD");
    assertThatThrownBy(() -> connect(address + ",password=open barley"))
        .hasMessageContaining("the password is wrong")
        .hasMessageNotContaining("barley");
    expect(join(connect(address + ",password=open sesame"), "A"));
    expect(join(connect(address + ",passwordFile=" + file), "B"));
    Security none = Settings.parse("", null).security();
    assertThat(none.findPassword(Map.of("TACTUS_PASSWORD", "from here"))).isEqualTo("from here");
    assertThat(none.findPassword(Map.of("TACTUS_PASSWORD_FILE", file.toString())))
        .isEqualTo("open sesame");
    assertThat(Settings.parse("password=open sesame", null).toString()).doesNotContain("sesame");
  }

  private WebSocket openWebSocket(String origin, BlockingQueue<Integer> sizes) {
    WebSocket.Builder builder = HttpClient.newHttpClient().newWebSocketBuilder();
    return (origin == null ? builder : builder.header("Origin", origin))
        .buildAsync(
            URI.create("ws://" + Addresses.format(exec.address(Transport.WEBSOCKET)) + "/"),
            new WebSocket.Listener() {
              @Override
              public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
                sizes.add(last ? data.remaining() : -1);
                if (data.getInt(20) == 2) {
                  String heartbeat =
                      "0000001800000001%016x8000000000000003".formatted(data.getLong(8));
                  var unused =
                      socket.sendBinary(
                          ByteBuffer.wrap(HexFormat.of().parseHex(heartbeat + heartbeat)), true);
                }
                return WebSocket.Listener.super.onBinary(socket, data, last);
              }
            })
        .join();
  }

  @Test
  void aWebSocketGetsOneMessageInEachOfItsOwnUnlessAForeignPageOpensIt() throws Exception {
    serveAll();
    BlockingQueue<Integer> sizes = new LinkedBlockingQueue<>();

    for (String origin : Arrays.asList(null, "https://friend.example")) {
      WebSocket socket = openWebSocket(origin, sizes);
      socket.sendBinary(ByteBuffer.wrap(HexFormat.of().parseHex(NEW_SESSION)), true).join();
      assertThat(List.of(sizes.take(), sizes.take(), sizes.take())).containsExactly(28, 28, 28);
      socket.abort();
    }
    for (String origin : List.of("https://friend.example.org", "http://127.0.0.1:1", "null")) {
      assertThatThrownBy(() -> openWebSocket(origin, sizes))
          .cause()
          .isInstanceOfSatisfying(
              WebSocketHandshakeException.class,
              e -> assertThat(e.getResponse().statusCode()).isEqualTo(403));
    }
  }
}
