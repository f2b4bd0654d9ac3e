package tactus.tools.launcher.agent;

import tactus.tools.launcher.process.Protocol;

/**
 * What a coordinator and an agent say after their {@link Handshake}: a verb, a space and a text.
 * Both ends are of one version, so this is no public format.
 */
public final class AgentProtocol {
  public static final int DEFAULT_PORT = 15_166;

  /** Raise it with any change to these messages, or to the workers' {@link Protocol}. */
  static final String NUMBER = "3";

  /**
   * The first message to an agent, with the seconds of silence after which each end counts the
   * other as lost.
   */
  public static final String BEGIN = "begin";

  /** From an agent, with its {@link Build#fingerprint}, its address and its description. */
  public static final String WELCOME = "welcome";

  /** From an agent, with the reason why it will not serve this coordinator any further. */
  public static final String REFUSED = "refused";

  /** To an agent, with a role. */
  public static final String START = "start";

  public static final String STOP = "stop";

  /** Either way, with a role and a line to or from its worker. */
  public static final String LINE = "line";

  /** From an agent, with a role and how its worker ended. */
  public static final String EXIT = "exit";

  private static final char AFTER_ROLE = ':';

  private AgentProtocol() {}

  public static String about(String role, String verb, String text) {
    return verb + " " + role + AFTER_ROLE + text;
  }

  /** The role in a message that {@link #about} made. */
  public static String roleOf(String message) {
    String text = Protocol.textOf(message);
    return text.substring(0, Math.max(0, text.indexOf(AFTER_ROLE)));
  }

  /** The text in a message that {@link #about} made. */
  public static String textOf(String message) {
    return message.substring(message.indexOf(AFTER_ROLE) + 1);
  }
}
