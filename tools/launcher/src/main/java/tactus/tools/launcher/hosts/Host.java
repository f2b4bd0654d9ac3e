package tactus.tools.launcher.hosts;

/**
 * A machine that a hosts file names.
 *
 * @param user who to be there over SSH; empty for the client's own choice
 * @param name a host name, an address without brackets, or an alias of the SSH client's
 * @param port the agent's, or with SSH the SSH server's; 0 for the usual one
 */
public record Host(String user, String name, int port) {
  /** As messages name it. */
  @Override
  public String toString() {
    return port == 0 ? name : (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
  }
}
