package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tactus.exec.access.Identity;
import tactus.exec.access.PasswordFile;
import tactus.exec.console.Json;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.RtiExec;
import tactus.exec.server.Transport;

/** The status command, the console's HTTP and the trace, on real sockets. */
class WatchingTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final String EVICT = "POST /api/evict?federation=Harbour&federate=Ship&handle=1";
  private static final String CONFIRM = "X-Tactus-Confirm: evict";

  @TempDir Path folder;
  private RtiExec exec;
  private SocketFactory sockets = SocketFactory.getDefault();

  private void start(ExecSettings settings) throws IOException {
    exec = RtiExec.start(settings.listen(Transport.TCP, ANY_PORT).console(ANY_PORT));
  }

  @AfterEach
  void stop() {
    exec.close();
  }

  private String http(String request, String... headers) throws IOException {
    try (Socket socket =
        sockets.createSocket(ANY_PORT.getAddress(), exec.consoleAddress().getPort())) {
      String all =
          Stream.concat(Stream.of(headers), Stream.of("Host: localhost", "Connection: close"))
              .collect(Collectors.joining("\r\n"));
      socket
          .getOutputStream()
          .write((request + " HTTP/1.1\r\n" + all + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .substring("HTTP/1.1 ".length());
    }
  }

  private static String status(int exit, String... args) {
    StringWriter text = new StringWriter();
    assertThat(
            new CommandLine(new StatusCommand())
                .setOut(new PrintWriter(text))
                .setErr(new PrintWriter(text, true))
                .execute(args))
        .as("%s", text)
        .isEqualTo(exit);
    return text.toString();
  }

  @Test
  void statusShowsAStallAsTextAndAsJsonAndNoNameSteersTheTerminal() throws Exception {
    start(new ExecSettings());
    try (Stall unused = new Stall(exec.settings(), "Ship\033[2J\u009b")) {
      assertThat(status(0, "--rti", exec.settings()))
          .doesNotContain("\033", "\u009b")
          .containsPattern("Radar +0 +10 +7 +TAR 10 +1/0")
          .contains("Harbour: 2 federates, 1 object", "holds it at 7 (time 5 + lookahead 2)");
      String json = status(0, "--rti", exec.settings(), "--json");
      assertThat(json).matches("[ -~]+\\R");
      assertThat(Json.read(json, JsonNode.class).at("/federations/0/waits/0/culprit").asText())
          .isEqualTo("Ship\033[2J\u009b");
    }
  }

  @Test
  void aFailedConnectSaysWhatWasTriedAndWhatToCheck() throws Exception {
    start(new ExecSettings());
    assertThat(
            status(
                1,
                "--rti",
                "127.0.0.1:" + exec.consoleAddress().getPort() + ",tls=true,tlsCa=none.pem"))
        .contains("none.pem: no such file or directory");
    String settings = exec.settings();
    exec.close();
    assertThat(status(1, "--rti", settings))
        .contains(
            settings + " (from the settings): tried 127.0.0.1 (",
            "Is 'tactus exec' running",
            "TACTUS_RTI=HOST:PORT");
  }

  @Test
  void metricsAndContentsAreServedByName() throws Exception {
    start(new ExecSettings().overdue(Duration.ZERO));
    try (Stall unused = new Stall(exec.settings(), "S\"h\nip")) {
      assertThat(http("GET /metrics"))
          .contains(
              "tactus_federations 1.0",
              "tactus_federate_blocking_waits{federate=\"S\\\"h\\nip\",federation=\"Harbour\"} 1.0",
              "tactus_federate_sent_messages_total{federate=\"S\\\"h\\nip\",federation=\"Harbour\"} 1.0",
              "tactus_federate_galt{federate=\"Radar\",federation=\"Harbour\"} 7.0");
      assertThat(http("GET /health")).startsWith("200").endsWith("ok\n");
      assertThat(http("GET /api/objects?federation=Harbour&filter=VESS"))
          .contains("\"matching\":1", "\"HLAprivilegeToDeleteObject\",\"Distance\"");
      assertThat(http("GET /api/objects?federation=Harbour&filter=(")).contains("\"matching\":0");
    }
  }

  @Test
  void onlyTheConsolesOwnPageEvicts() throws Exception {
    start(new ExecSettings());
    try (Stall stall = new Stall(exec.settings(), "Ship")) {
      assertThat(http(EVICT)).startsWith("403");
      assertThat(http(EVICT, CONFIRM, "Origin: http://elsewhere.example")).startsWith("403");
      assertThat(http(EVICT, CONFIRM, "Host: rebound.example", "Origin: http://rebound.example"))
          .startsWith("403");
      assertThat(http("GET /api/status", "Host: rebound.example")).startsWith("403");
      assertThat(http(EVICT.replace("POST", "GET"), CONFIRM)).startsWith("405");
      assertThat(http(EVICT.replace("POST", "OPTIONS"), "Origin: http://elsewhere.example"))
          .doesNotContainIgnoringCase("access-control");
      assertThat(http(EVICT + "7", CONFIRM)).startsWith("404");
      assertThat(exec.status().federations().get(0).federates()).hasSize(2);

      assertThat(http(EVICT, CONFIRM, "Origin: http://localhost")).startsWith("200");
      assertThat(stall.radar.awaitTimeAdvanceGrant()).isEqualTo(10);
      assertThatThrownBy(
              () -> {
                while (true) {
                  stall.ship.tick();
                }
              })
          .isInstanceOf(NotConnected.class)
          .hasMessageContaining("evicted");
    }
  }

  @Test
  void badRequestsAreRefusedAndNoOtherFileIsServed() throws Exception {
    start(new ExecSettings());
    assertThat(http("GET /")).startsWith("200").contains("frame-ancestors 'none'", "<title>Tactus");
    assertThat(
            Stream.of(
                "GET /Gate.class",
                "GET /../console/index.html",
                "GET /api/classes?federation=none",
                "GET /api/classes",
                "GET /%zz",
                "nonsense"))
        .extracting(request -> http(request).substring(0, 3))
        .containsExactly("404", "404", "404", "400", "400", "400");
  }

  @Test
  void theConsoleIsUnderTheSameTlsAndPassword() throws Exception {
    Path store = folder.resolve("keys.p12");
    Machine.run(
        Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
        "-genkeypair",
        "-alias",
        "rti",
        "-keyalg",
        "EC",
        "-dname",
        "CN=rti",
        "-keystore",
        store.toString(),
        "-storepass",
        "for-a-test");
    KeyStore keys = KeyStore.getInstance(store.toFile(), "for-a-test".toCharArray());
    PasswordFile.add(folder.resolve("passwords"), "open: sesame", 10);
    start(
        new ExecSettings()
            .passwords(PasswordFile.read(folder.resolve("passwords")))
            .identity(
                new Identity(
                    List.of((X509Certificate) keys.getCertificate("rti")),
                    (PrivateKey) keys.getKey("rti", "for-a-test".toCharArray()))));
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(keys);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    sockets = tls.getSocketFactory();

    assertThat(http("GET /health")).startsWith("200");
    assertThat(
            List.of(
                http("GET /"),
                http("GET /metrics"),
                http(EVICT, CONFIRM),
                http("GET /api/status", "Authorization: Bearer wrong")))
        .allMatch(answer -> answer.startsWith("401"));
    assertThat(http("GET /metrics", "Authorization: Bearer open: sesame")).startsWith("200");
    assertThat(
            http(
                "GET /",
                "Authorization: Basic "
                    + Base64.getEncoder().encodeToString("me:open: sesame".getBytes(UTF_8))))
        .startsWith("200");
    assertThat(status(1, "--rti", exec.settings())).contains("needs a password");
    assertThat(status(0, "--rti", exec.settings() + ",password=open: sesame"))
        .contains("0 federations");
  }

  @Test
  void theTraceHasNamesForHandlesAndNoPassword() throws Exception {
    Path file = Files.writeString(folder.resolve("trace.jsonl"), "{\"earlier\":true}\n");
    start(new ExecSettings().trace(file));
    try (Stall stall = new Stall(exec.settings() + ",password=hunter22", "Ship")) {
      stall.ship.close();
      stall.radar.awaitTimeAdvanceGrant();
    }
    exec.close();
    assertThat(file)
        .content(UTF_8)
        .startsWith("{\"earlier\"")
        .doesNotContain(
            "hunter22", HexFormat.of().formatHex("hunter22".getBytes(StandardCharsets.UTF_16BE)))
        .contains(
            "\"format\":1",
            "\"federate\":\"Ship\",\"call\":\"updateAttributeValuesWithTime\",\"arguments\":{\"objectInstance\":\"Ship I\",\"attributeValues\":{\"Distance\":\"0102\"},\"userSuppliedTag\":\"\",\"time\":8.0}",
            "\"federate\":\"Radar\",\"callback\":\"timeAdvanceGrant\",\"arguments\":{\"time\":10.0}",
            "\"return\":\"registerObjectInstanceWithName\",\"result\":\"Ship I\"",
            "\"exceptionName\":\"FederationExecutionAlreadyExists\"");
    assertThat(Files.readAllLines(file))
        .allSatisfy(line -> assertThat(Json.read(line, JsonNode.class).isObject()).isTrue());
  }
}
