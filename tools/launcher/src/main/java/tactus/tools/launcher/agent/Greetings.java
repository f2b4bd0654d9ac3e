package tactus.tools.launcher.agent;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.List;

/**
 * The one line that each end sends in clear: who it is, its protocol, its version and a random
 * number. An agent greets in this form in every release, so ends of different versions can say so.
 */
final class Greetings {
  private static final String AGENT = "tactus-agent";
  private static final String COORDINATOR = "tactus-coordinator";
  private static final int WORDS = 4;

  /** A login shell may print something before the agent starts. */
  private static final int MAX_LINES_BEFORE_GREETING = 200;

  private Greetings() {}

  /** Returns the line that it has sent. */
  static String sendAsAgent(Pipe pipe) throws IOException {
    return send(pipe, AGENT);
  }

  /** Returns the line that it has sent. */
  static String sendAsCoordinator(Pipe pipe) throws IOException {
    return send(pipe, COORDINATOR);
  }

  private static String send(Pipe pipe, String sender) throws IOException {
    String greeting =
        String.join(" ", sender, AgentProtocol.NUMBER, Build.version(), Token.randomText());
    pipe.writeLine(greeting);
    return greeting;
  }

  /** Returns the greeting of a coordinator, which is the one to compare the versions. */
  static String awaitCoordinator(Pipe pipe) throws IOException {
    String line = pipe.readLine();
    if (!line.startsWith(COORDINATOR + " ")) {
      throw new ProtocolException(Pipe.NOT_OUR_PROTOCOL);
    }
    return line;
  }

  /** Returns the greeting of an agent of this version. */
  static String awaitAgent(Pipe pipe) throws IOException {
    for (int i = 0; i < MAX_LINES_BEFORE_GREETING; i++) {
      String line = pipe.readLine();
      int start = line.indexOf(AGENT + " ");
      if (start >= 0) {
        return requireSameVersion(line.substring(start));
      } else if (line.startsWith("SSH-")) {
        throw new ProtocolException("that is the port of SSH; give --ssh, or the agent's port");
      }
    }
    throw new ProtocolException("what answers there is no Tactus agent");
  }

  private static String requireSameVersion(String greeting) throws ProtocolException {
    List<String> words = List.of(greeting.split(" "));
    String protocol = words.get(1);
    String version = words.size() > 2 ? words.get(2) : "unknown";
    if (words.size() != WORDS
        || !protocol.equals(AgentProtocol.NUMBER)
        || !version.equals(Build.version())) {
      throw new ProtocolException(
          "its agent is of Tactus %s (protocol %s), but this is Tactus %s (protocol %s); install the same version on all hosts"
              .formatted(version, protocol, Build.version(), AgentProtocol.NUMBER));
    }
    return greeting;
  }
}
