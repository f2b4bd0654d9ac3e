package tactus.tools.launcher.hosts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tactus.emulator.line.Topology;
import tactus.text.TextFiles;
import tactus.tools.launcher.process.Protocol;

/**
 * A hosts file, with a line {@code [USER@]HOST[:PORT] [ROLE...]} for each host. It decides which
 * host runs each role.
 */
public final class HostsFile {
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_PORT = 65_535;
  private static final String FORMAT = "1";
  private static final Pattern FORMAT_LINE = Pattern.compile("(?i)format\\s*[:= ]\\s*(\\d+)");

  /** Nothing here starts with a dash, so the SSH client cannot take it for an option. */
  private static final Pattern HOST =
      Pattern.compile(
          "(?:(?<user>\\w[\\w.-]*)@)?(?:(?<bare>(?:\\p{XDigit}*:){2}[\\p{XDigit}:.]*)"
              + "|(?:\\[(?<bracketed>[\\p{XDigit}:.]+)]|(?<name>\\w[\\w.-]*))(?::(?<port>\\d{1,5}))?)");

  private final Path path;
  private final Set<Host> hosts = new LinkedHashSet<>();
  private final Map<String, Host> given = new HashMap<>();
  private final Map<String, String> roles;
  private final String hint;
  private int lineNumber;

  private HostsFile(Path path, Map<String, String> roles, String hint) {
    this.path = path;
    this.roles = roles;
    this.hint = hint;
  }

  /** Reads it with the benchmark's roles. */
  public static HostsFile read(Path path, Consumer<String> warnings) throws IOException {
    Map<String, String> roles = new HashMap<>();
    Topology.FEDERATES.forEach(letter -> roles.put(letter, Protocol.federateRole(letter)));
    return read(path, roles, "the letters A to F", warnings);
  }

  /**
   * Reads it with the executive's role and the given ones.
   *
   * @param roles by the word that stands for each in the file
   * @param hint describes those words, for the message about a wrong one
   */
  public static HostsFile read(
      Path path, Map<String, String> roles, String hint, Consumer<String> warnings)
      throws IOException {
    HostsFile file = new HostsFile(path, roles, hint);
    for (String line : TextFiles.read(path, MAX_BYTES, warnings).lines().toList()) {
      file.lineNumber++;
      file.take(line.replaceFirst("(?s)#.*", "").strip());
    }
    if (file.hosts.isEmpty()) {
      throw new IOException(path + ": the file names no host; give one on each line");
    }
    return file;
  }

  private void take(String line) throws IOException {
    Matcher format = FORMAT_LINE.matcher(line);
    if (format.matches()) {
      if (!format.group(1).equals(FORMAT)) {
        throw mistake("this Tactus reads only format " + FORMAT);
      }
      return;
    }
    List<String> words = Stream.of(line.split("[\\s,;]+")).filter(word -> !word.isEmpty()).toList();
    if (words.isEmpty()) {
      return;
    }
    Host host = host(words.get(0));
    hosts.add(host);
    for (String word : words.subList(1, words.size())) {
      String role = role(word);
      Host earlier = given.putIfAbsent(role, host);
      if (earlier != null && !earlier.equals(host)) {
        throw mistake(role + " is already on host " + earlier);
      }
    }
  }

  private Host host(String word) throws IOException {
    Matcher parts = HOST.matcher(word);
    if (!parts.matches()) {
      throw mistake("expected HOST, HOST:PORT or USER@HOST, but found '" + word + "'");
    }
    int port = parts.group("port") == null ? 0 : Integer.parseInt(parts.group("port"));
    if (parts.group("port") != null && (port < 1 || port > MAX_PORT)) {
      throw mistake("the port must be from 1 to " + MAX_PORT + ", not " + port);
    }
    String name =
        Stream.of("name", "bracketed", "bare")
            .map(parts::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    // Letter case counts in an SSH alias, so the first spelling stands for the later ones.
    Host host = new Host(Objects.requireNonNullElse(parts.group("user"), ""), name, port);
    return hosts.stream()
        .filter(known -> known.toString().equalsIgnoreCase(host.toString()))
        .findFirst()
        .orElse(host);
  }

  private String role(String word) throws IOException {
    if (word.equalsIgnoreCase(Protocol.EXECUTIVE_ROLE)) {
      return Protocol.EXECUTIVE_ROLE;
    }
    Optional<String> known =
        roles.containsKey(word)
            ? Optional.of(word)
            : roles.keySet().stream().filter(word::equalsIgnoreCase).findFirst();
    return known
        .map(roles::get)
        .orElseThrow(
            () ->
                mistake(
                    "'"
                        + word
                        + "' is no role; after a line's one host may come 'executive' and "
                        + hint));
  }

  private IOException mistake(String problem) {
    return new IOException(path + ":" + lineNumber + ": " + problem);
  }

  public List<Host> hosts() {
    return List.copyOf(hosts);
  }

  /**
   * The host of each role. Roles that the file leaves open go in turn to the hosts that have none.
   */
  public Map<String, Host> place(List<String> roles) throws IOException {
    List<Host> free = hosts.stream().filter(host -> !given.containsValue(host)).toList();
    List<String> open = roles.stream().filter(role -> !given.containsKey(role)).toList();
    if (free.isEmpty() && !open.isEmpty()) {
      throw new IOException(
          "%s: no host is left for %s; name the role after a host, or add a host without roles"
              .formatted(path, String.join(", ", open)));
    }
    Map<String, Host> placement = new LinkedHashMap<>();
    for (String role : roles) {
      Host host = given.get(role);
      placement.put(role, host != null ? host : free.get(open.indexOf(role) % free.size()));
    }
    return placement;
  }
}
