package tactus.exec.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.ConnectRequest;
import tactus.core.fedpro.CreateFederationExecutionRequest;
import tactus.core.fedpro.DestroyFederationExecutionRequest;
import tactus.core.fedpro.FileFomModule;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.JoinFederationExecutionRequest;
import tactus.core.fedpro.ResignFederationExecutionRequest;
import tactus.core.fom.ModuleLimits;
import tactus.core.session.Timers;

class RtiExecTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String NEW_SESSION =
      "0000001c000000000000000000000000800000000000000100000001";

  private RtiExec exec;

  @BeforeEach
  void start() throws IOException {
    restart(
        new ExecSettings()
            .timers(
                new Timers(
                    0, 0, Timers.DEFAULT.silentNanos(), Timers.DEFAULT.firstMessageNanos())));
  }

  private void restart(ExecSettings settings) throws IOException {
    if (exec != null) {
      exec.close();
    }
    exec =
        RtiExec.start(
            settings.listen(
                Transport.TCP, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)));
  }

  @AfterEach
  void stop() {
    exec.close();
  }

  private Socket socket() throws IOException {
    return new Socket(exec.address().getAddress(), exec.address().getPort());
  }

  private static String open(Socket socket) throws IOException {
    socket.getOutputStream().write(HEX.parseHex(NEW_SESSION));
    return HEX.formatHex(socket.getInputStream().readNBytes(28)).substring(16, 32);
  }

  private static byte[] call(String session, int number, CallRequest.Builder call) {
    byte[] body = call.build().toByteArray();
    return ByteBuffer.allocate(24 + body.length)
        .putInt(24 + body.length)
        .putInt(number)
        .put(HEX.parseHex(session))
        .putInt(0x80000000)
        .putInt(20)
        .put(body)
        .array();
  }

  private static CallResponse response(Socket socket) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    byte[] frame = in.readNBytes(in.readInt() - 4);
    return CallResponse.parser().parseFrom(frame, 24, frame.length - 24);
  }

  private static CallRequest.Builder connect() {
    return CallRequest.newBuilder().setConnectRequest(ConnectRequest.newBuilder());
  }

  private static CallRequest.Builder create(String federation) {
    var fed =
        ByteString.copyFromUtf8("(FED (Federation F) (FEDversion v1.3) (objects) (interactions))");
    return CallRequest.newBuilder()
        .setCreateFederationExecutionRequest(
            CreateFederationExecutionRequest.newBuilder()
                .setFederationName(federation)
                .setFomModule(
                    FomModule.newBuilder()
                        .setFile(FileFomModule.newBuilder().setName("f.fed").setContent(fed))));
  }

  private static CallRequest.Builder join(String federation) {
    return CallRequest.newBuilder()
        .setJoinFederationExecutionRequest(
            JoinFederationExecutionRequest.newBuilder().setFederationName(federation));
  }

  private static CallRequest.Builder destroy(String federation) {
    return CallRequest.newBuilder()
        .setDestroyFederationExecutionRequest(
            DestroyFederationExecutionRequest.newBuilder().setFederationName(federation));
  }

  private static void sendTogether(Socket socket, String session, List<CallRequest.Builder> calls)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < calls.size(); i++) {
      bytes.write(call(session, i + 1, calls.get(i)));
    }
    socket.getOutputStream().write(bytes.toByteArray());
  }

  @Test
  void keepsASessionAndClosesItWhenAsked() throws IOException {
    try (Socket socket = socket();
        Socket other = socket()) {
      String session = open(socket);
      assertThat(session).isNotEqualTo("0".repeat(16)).isNotEqualTo(open(other));

      socket
          .getOutputStream()
          .write(HEX.parseHex("0000001800000001" + session + "8000000000000003"));
      socket
          .getOutputStream()
          .write(HEX.parseHex("0000001800000002" + session + "8000000000000005"));

      assertThat(HEX.formatHex(socket.getInputStream().readAllBytes()))
          .isEqualTo(
              "0000001c00000001"
                  + session
                  + "800000000000000400000001"
                  + "0000001800000002"
                  + session
                  + "8000000000000006");
    }
  }

  @Test
  void dropsAStrangerAndServesOn() throws IOException {
    try (Socket stranger = socket();
        Socket socket = socket()) {
      stranger.getOutputStream().write("GET / HTTP/1.1\r\n\r\n".getBytes(UTF_8));
      assertThat(stranger.getInputStream().read()).isEqualTo(-1);
      assertThat(open(socket)).hasSize(16);
    }
  }

  @Test
  void callsSentAheadKeepTheirOrderAcrossJoins() throws IOException {
    var resign =
        CallRequest.newBuilder()
            .setResignFederationExecutionRequest(ResignFederationExecutionRequest.newBuilder());
    List<CallRequest.Builder> calls = new ArrayList<>(List.of(connect(), create("a"), create("b")));
    for (int i = 0; i < 50; i++) {
      calls.addAll(List.of(join("a"), resign, join("b"), resign));
    }
    try (Socket socket = socket()) {
      sendTogether(socket, open(socket), calls);
      for (CallRequest.Builder call : calls) {
        assertThat(response(socket).getCallResponseCase().getNumber())
            .isEqualTo(call.getCallRequestCase().getNumber() + 1);
      }
    }
  }

  @Test
  void aClientThatHangsUpWhileJoiningLeavesNoGhost() throws IOException {
    try (Socket socket = socket()) {
      String session = open(socket);
      sendTogether(socket, session, List.of(connect(), create("f")));
      response(socket);
      response(socket);
      for (int i = 0; i < 200; i++) {
        try (Socket hasty = socket()) {
          hasty.setSoLinger(i % 2 == 0, 0);
          sendTogether(hasty, open(hasty), List.of(connect(), join("f")));
        }
      }

      // Each try is a round trip, and the executive notices each closing in its own time.
      CallResponse response;
      int number = 3;
      do {
        socket.getOutputStream().write(call(session, number++, destroy("f")));
        response = response(socket);
      } while (response.hasExceptionData() && number < 200_000);
      assertThat(response.hasDestroyFederationExecutionResponse()).isTrue();
    }
  }

  @Test
  void aClientsTextCannotForgeALogLine() {
    assertThat(LogText.oneLine("a\nINFO b\033[2J é")).isEqualTo("a\\u000aINFO b\\u001b[2J é");
    assertThat(LogText.oneLine("x".repeat(5000))).hasSize(1003);
  }

  @Test
  void aConnectionPastTheLimitIsToldSoAndOneThatSaysNothingIsClosed() throws IOException {
    restart(
        new ExecSettings()
            .maxConnections(1)
            .timers(new Timers(0, 0, Timers.DEFAULT.silentNanos(), 1_000_000_000)));
    try (Socket first = socket();
        Socket second = socket();
        Socket mute = socket()) {
      String session = open(first);
      second.getOutputStream().write(HEX.parseHex(NEW_SESSION));

      assertThat(HEX.formatHex(second.getInputStream().readAllBytes()))
          .endsWith("0000000200000002");
      assertThat(mute.getInputStream().read()).isEqualTo(-1);
      sendTogether(first, session, List.of(connect()));
      assertThat(response(first).hasConnectResponse()).isTrue();
    }
  }

  @Test
  void federationsAndModulesPastTheirLimitsAreRefused() throws IOException {
    restart(new ExecSettings().maxFederations(1).modules(new ModuleLimits(1024, 8)));
    CallRequest.Builder deep = create("deep");
    deep.getCreateFederationExecutionRequestBuilder()
        .getFomModuleBuilder()
        .getFileBuilder()
        .setContent(ByteString.copyFromUtf8("<objectModel>" + "<a>".repeat(9)));
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("big.xml"));
      zip.write(new byte[1025]);
    }
    CallRequest.Builder big = create("big");
    big.getCreateFederationExecutionRequestBuilder()
        .getFomModuleBuilder()
        .setCompressedModule(ByteString.copyFrom(archive.toByteArray()));
    try (Socket socket = socket()) {
      sendTogether(socket, open(socket), List.of(connect(), deep, big, create("a"), create("b")));

      response(socket);
      assertThat(response(socket).getExceptionData().getDetails())
          .endsWith("deeper than the limit of 8 levels");
      assertThat(response(socket).getExceptionData().getDetails())
          .isEqualTo("big.xml: the module is larger than the limit of 1 KiB");
      assertThat(response(socket).hasExceptionData()).isFalse();
      assertThat(response(socket).getExceptionData().getDetails())
          .contains("limit of 1 federations");
    }
  }

  @Test
  void aFrameThatClaimsTooMuchIsRefusedInWordsBeforeItHasCome() throws IOException {
    restart(new ExecSettings().maxMessageBytes(200_000));
    try (Socket socket = socket()) {
      sendTogether(socket, open(socket), List.of(connect()));
      response(socket);

      socket.getOutputStream().write(ByteBuffer.allocate(4).putInt(200_001).array());

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains("claims 200001 bytes", "24 to 200000");
    }
  }

  private String resume(Socket socket, String session, int lastReceived, int oldestHeld)
      throws IOException {
    socket
        .getOutputStream()
        .write(
            HEX.parseHex(
                "0000002080000000%s800000000000000a%08x%08x"
                    .formatted(session, lastReceived, oldestHeld)));
    return HEX.formatHex(socket.getInputStream().readNBytes(32)).substring(40);
  }

  @Test
  void aResumeTakesOverFromALiveLinkAndRunsNoCallTwice() throws IOException {
    try (Socket old = socket();
        Socket stranger = socket();
        Socket forgetful = socket();
        Socket fresh = socket()) {
      String session = open(old);
      sendTogether(old, session, List.of(connect(), create("f"), join("f")));
      for (int i = 0; i < 3; i++) {
        response(old);
      }

      assertThat(resume(stranger, "00000000000000ff", 1, 1)).isEqualTo("0000000b0000000180000000");
      assertThat(resume(forgetful, session, 3, 4)).isEqualTo("0000000b0000000280000000");
      assertThat(resume(fresh, session, 2, 1)).isEqualTo("0000000b0000000000000003");

      assertThat(old.getInputStream().read()).isEqualTo(-1);
      assertThat(response(fresh).hasJoinFederationExecutionResponse()).isTrue();
      sendTogether(fresh, session, List.of(connect(), create("f"), join("f"), create("g")));
      assertThat(response(fresh).hasCreateFederationExecutionResponse()).isTrue();
    }
  }
}
