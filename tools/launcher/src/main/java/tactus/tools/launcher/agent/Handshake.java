package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.net.ssl.SSLException;

/**
 * How a coordinator and an agent open their channel. On a socket there are three steps:
 *
 * <ol>
 *   <li>They exchange {@link Greetings}, each with a new random number.
 *   <li>They start {@link Tls}, under a certificate that the agent has made for itself.
 *   <li>Each proves that it holds the token, by an HMAC of both greetings and that certificate.
 * </ol>
 *
 * <p>The certificate in the proofs binds them to this connection, as {@code tls-server-end-point}
 * does in RFC 5929. A relay that ends TLS in the middle has to show the coordinator a certificate
 * of its own, so the agent refuses the proof that it passes on. The coordinator proves first, so a
 * stranger who calls an agent gets nothing by which to guess the token.
 *
 * <p>SSH has done all this already, so over it the two only greet.
 *
 * <p>What the coordinator's methods throw is worded to follow the host's name.
 */
public final class Handshake {
  private static final String REFUSED = "refused";

  private Handshake() {}

  static MessageChannel asAgent(Socket socket, Tls.Server server, Token token) throws IOException {
    Pipe clear = Pipe.of(socket);
    String own = Greetings.sendAsAgent(clear);
    String coordinator = Greetings.awaitCoordinator(clear);
    try {
      Tls.Connection tls = server.accept(socket);
      Proofs proofs = new Proofs(token, own, coordinator, tls.agentCertificate());
      if (!isSame(tls.pipe().readLine(), proofs.ofCoordinator())) {
        tls.pipe().writeLine(REFUSED);
        throw new ProtocolException("it does not have the token");
      }
      tls.pipe().writeLine(proofs.ofAgent());
      return new MessageChannel(tls.pipe());
    } catch (SSLException e) {
      throw tlsFailure(e);
    }
  }

  public static MessageChannel asCoordinator(Socket socket, Token token) throws IOException {
    Pipe clear = Pipe.of(socket);
    String agent = Greetings.awaitAgent(clear);
    String own = Greetings.sendAsCoordinator(clear);
    try {
      Tls.Connection tls = Tls.connect(socket);
      Proofs proofs = new Proofs(token, agent, own, tls.agentCertificate());
      tls.pipe().writeLine(proofs.ofCoordinator());
      String answer = tls.pipe().readLine();
      if (answer.equals(REFUSED)) {
        throw new ProtocolException(
            "its agent has another token than the one in " + token.origin());
      } else if (!isSame(answer, proofs.ofAgent())) {
        throw new ProtocolException("what answers there cannot prove that it has the token");
      }
      return new MessageChannel(tls.pipe());
    } catch (SSLException e) {
      throw tlsFailure(e);
    }
  }

  public static MessageChannel asAgentOverSsh(Pipe pipe) throws IOException {
    Greetings.sendAsAgent(pipe);
    Greetings.awaitCoordinator(pipe);
    return new MessageChannel(pipe);
  }

  public static MessageChannel asCoordinatorOverSsh(Pipe pipe) throws IOException {
    // First, because over SSH an agent of protocol 2 reads a line before it tells its version.
    Greetings.sendAsCoordinator(pipe);
    Greetings.awaitAgent(pipe);
    return new MessageChannel(pipe);
  }

  /** Takes the same time wherever the two differ. */
  private static boolean isSame(String offered, String expected) {
    return MessageDigest.isEqual(offered.getBytes(UTF_8), expected.getBytes(UTF_8));
  }

  private static ProtocolException tlsFailure(SSLException cause) {
    ProtocolException failure = new ProtocolException("TLS failed: " + cause.getMessage());
    failure.initCause(cause);
    return failure;
  }

  /** The two proofs differ, so that one cannot be sent back as the other. */
  private record Proofs(
      Token token, String agentGreeting, String coordinatorGreeting, String agentCertificate) {
    String ofCoordinator() {
      return of("coordinator");
    }

    String ofAgent() {
      return of("agent");
    }

    private String of(String prover) {
      // No part holds a line feed, so different parts cannot join to the same text.
      String subject =
          String.join("\n", prover, agentGreeting, coordinatorGreeting, agentCertificate);
      return HexFormat.of().formatHex(token.hmac(subject));
    }
  }
}
