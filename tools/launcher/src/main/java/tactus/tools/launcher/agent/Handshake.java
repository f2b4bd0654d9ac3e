package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ProtocolException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import tactus.tools.launcher.process.Protocol;

/**
 * How a coordinator and an agent prove to each other that they hold the token, without sending it.
 *
 * <p>Each brings a random number, and each proof is a keyed hash of both, so a recording is of no
 * use later. The coordinator proves first: a stranger who calls an agent learns nothing to guess
 * the token by.
 */
public final class Handshake {
  private static final String GREETING = "tactus-agent";
  private static final String REFUSED = "refused";
  private static final int GREETING_WORDS = 4;
  private static final int MAX_LINE_BYTES = 4096;

  /** A login shell may print something before the agent starts. */
  private static final int MAX_LINES_BEFORE_GREETING = 200;

  private Handshake() {}

  /** The agent's part. */
  public static SealedChannel asAgent(Pipe pipe, Token token) throws IOException {
    String greeting =
        String.join(" ", GREETING, AgentProtocol.NUMBER, Build.version(), Token.randomText());
    pipe.writeLine(greeting);
    String answer = pipe.readLine(MAX_LINE_BYTES);
    String transcript = greeting + " " + Protocol.verbOf(answer);
    if (!isProof(Protocol.textOf(answer), token, "coordinator " + transcript)) {
      pipe.writeLine(REFUSED);
      throw new ProtocolException("it does not have the token");
    }
    pipe.writeLine(proof(token, "agent " + transcript));
    return new SealedChannel(
        pipe, token.derive("up " + transcript), token.derive("down " + transcript));
  }

  /** The coordinator's part. What it throws is worded to follow the host's name. */
  public static SealedChannel asCoordinator(Pipe pipe, Token token) throws IOException {
    String greeting = awaitGreeting(pipe);
    List<String> words = List.of(greeting.split(" "));
    if (words.size() != GREETING_WORDS
        || !words.get(1).equals(AgentProtocol.NUMBER)
        || !words.get(2).equals(Build.version())) {
      throw new ProtocolException(
          "its agent is of Tactus %s (protocol %s), but this is Tactus %s (protocol %s); install the same version on all hosts"
              .formatted(
                  words.size() > 2 ? words.get(2) : "unknown",
                  words.get(1),
                  Build.version(),
                  AgentProtocol.NUMBER));
    }
    String own = Token.randomText();
    String transcript = greeting + " " + own;
    pipe.writeLine(own + " " + proof(token, "coordinator " + transcript));
    String answer = pipe.readLine(MAX_LINE_BYTES);
    if (answer.equals(REFUSED)) {
      throw new ProtocolException("its agent has another token than the one in " + token.origin());
    } else if (!isProof(answer, token, "agent " + transcript)) {
      throw new ProtocolException("what answers there cannot prove that it has the token");
    }
    return new SealedChannel(
        pipe, token.derive("down " + transcript), token.derive("up " + transcript));
  }

  private static String awaitGreeting(Pipe pipe) throws IOException {
    for (int i = 0; i < MAX_LINES_BEFORE_GREETING; i++) {
      String line = pipe.readLine(MAX_LINE_BYTES);
      int start = line.indexOf(GREETING + " ");
      if (start >= 0) {
        return line.substring(start);
      } else if (line.startsWith("SSH-")) {
        throw new ProtocolException("that is the port of SSH; give --ssh, or the agent's port");
      }
    }
    throw new ProtocolException("what answers there is no Tactus agent");
  }

  private static String proof(Token token, String subject) {
    return HexFormat.of().formatHex(token.derive("proof " + subject));
  }

  private static boolean isProof(String offered, Token token, String subject) {
    return MessageDigest.isEqual(offered.getBytes(UTF_8), proof(token, subject).getBytes(UTF_8));
  }
}
