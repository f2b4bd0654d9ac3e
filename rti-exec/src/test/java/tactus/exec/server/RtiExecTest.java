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

class RtiExecTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String NEW_SESSION =
      "0000001c000000000000000000000000800000000000000100000001";

  private RtiExec exec;

  @BeforeEach
  void start() throws IOException {
    exec = RtiExec.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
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
}
