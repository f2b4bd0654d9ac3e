package tactus.tools.launcher.process;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tactus.emulator.line.Topology;

/**
 * The lines that a coordinator and its workers exchange: a verb, then a space and its text if it
 * has any. Both ends are the same build, so this is no public format.
 */
public final class Protocol {
  public static final String EXECUTIVE_ROLE = "executive";

  public static final String PARTITION = "partition";
  public static final List<String> FEDERATE_ROLES =
      Topology.FEDERATES.stream().map(Protocol::federateRole).toList();

  public static final List<String> ROLES =
      Stream.concat(Stream.of(EXECUTIVE_ROLE), FEDERATE_ROLES.stream()).toList();

  /** The system properties that tell a worker where to listen, if not on a free loopback port. */
  public static final String HOST_PROPERTY = "tactus.worker.host";

  public static final String PORT_PROPERTY = "tactus.worker.port";

  /** From the executive, or a federate that takes direct links, with its address. */
  public static final String LISTENING = "listening";

  /**
   * To a federate, with the RTI's settings, URL-encoded, a federation name and a case. To a
   * partition, with those settings, a seed and the model.
   */
  public static final String PREPARE = "prepare";

  /** To a federate, with the addresses on which all six are {@link #LISTENING}, in order. */
  public static final String LINKS = "links";

  /** From a federate: all six have joined. It adds the name of its RTI, if it uses one. */
  public static final String READY = "ready";

  public static final String GO = "go";

  /**
   * From a federate, with its passes, the time at which its last entity retired, and its counts.
   */
  public static final String FINISHED = "finished";

  /** To a federate: asks for the next {@link #ROWS} of its trace. */
  public static final String TRACE = "trace";

  public static final String ROWS = "rows";
  public static final String ROW_SEPARATOR = "\t";

  /** From any worker, every {@link #HEARTBEAT}; a federate in a run adds its clock. */
  public static final String ALIVE = "alive";

  public static final Duration HEARTBEAT = Duration.ofMillis(500);

  /** From any worker, with the reason. */
  public static final String FAILED = "failed";

  /** All that a worker may be told. */
  public static final Set<String> ORDERS = Set.of(PREPARE, LINKS, GO, TRACE);

  private Protocol() {}

  public static String federateRole(String federate) {
    return "federate " + federate;
  }

  /** The role of a model's partition, by its place in the model. */
  public static String partitionRole(int number) {
    return PARTITION + " " + number;
  }

  /** Whether an agent may start a worker of this role. */
  public static boolean isRole(String role) {
    return ROLES.contains(role) || role.matches(PARTITION + " ([1-9]|[1-5][0-9]|6[0-4])");
  }

  public static String verbOf(String line) {
    int space = line.indexOf(' ');
    return space < 0 ? line : line.substring(0, space);
  }

  public static String textOf(String line) {
    int space = line.indexOf(' ');
    return space < 0 ? "" : line.substring(space + 1);
  }
}
