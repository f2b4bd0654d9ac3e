package tactus.core.execution;

import static tactus.core.exception.ExceptionName.FEDERATES_CURRENTLY_JOINED;
import static tactus.core.exception.ExceptionName.FEDERATION_EXECUTION_ALREADY_EXISTS;
import static tactus.core.exception.ExceptionName.FEDERATION_EXECUTION_DOES_NOT_EXIST;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.SessionKey;
import tactus.core.federation.Environment;
import tactus.core.federation.FederationSetup;
import tactus.core.fedpro.FederationExecutionInformation;
import tactus.core.fedpro.FederationExecutionInformationSet;
import tactus.core.fedpro.FederationExecutionMemberInformationSet;
import tactus.core.fom.Fdd;
import tactus.core.logicaltime.TimeKind;

/**
 * The federation executions of one executive, by name.
 *
 * <p>Any thread may use it, so it belongs to the host and not to the core: what a session learns
 * from it arrives as an input. It never calls into a {@link FedExec}'s changing state.
 */
public final class Directory {
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Environment environment;
  private final int maxFederations;
  private int created;
  private int connections;

  /** A federation execution, with a count of the sessions that have joined it or are joining. */
  public static final class Entry {
    private final FedExec fedExec;
    private final int number;
    private int entered;
    private @Nullable Object runner;

    private Entry(FedExec fedExec, int number) {
      this.fedExec = fedExec;
      this.number = number;
    }

    public FedExec fedExec() {
      return fedExec;
    }

    /** Returns its place in the order of creation, by which a host picks a thread for it. */
    public int number() {
      return number;
    }

    /** Returns the one object that feeds this federation its inputs, made when first asked for. */
    public synchronized <T> T runner(Class<T> type, Supplier<T> make) {
      if (runner == null) {
        runner = make.get();
      }
      return type.cast(runner);
    }
  }

  public Directory(Environment environment) {
    this(environment, Integer.MAX_VALUE);
  }

  public Directory(Environment environment, int maxFederations) {
    this.maxFederations = maxFederations;
    this.environment = environment;
  }

  public Environment environment() {
    return environment;
  }

  /** Returns a key that no other session in these federations has. */
  public synchronized SessionKey newSessionKey() {
    return new SessionKey(++connections);
  }

  /** Throws unless a federation of this name could be created now. */
  public synchronized void checkAbsent(String name) {
    if (entries.containsKey(name)) {
      throw FEDERATION_EXECUTION_ALREADY_EXISTS.because("'" + name + "' already exists");
    }
    if (entries.size() >= maxFederations) {
      throw RTI_INTERNAL_ERROR.because(
          "the executive already has its limit of "
              + maxFederations
              + " federations; destroy one first");
    }
  }

  public synchronized void create(String name, TimeKind timeKind, Fdd fdd) {
    checkAbsent(name);
    FederationSetup setup =
        new FederationSetup(
            name,
            timeKind,
            fdd,
            environment.nanoTime(),
            environment.queueLimitBytes(),
            environment.overdueNanos(),
            environment.multicast(),
            environment.newMulticastToken());
    entries.put(name, new Entry(new FedExec(setup), created++));
  }

  public synchronized void destroy(String name) {
    int joined = get(name).entered;
    if (joined > 0) {
      throw FEDERATES_CURRENTLY_JOINED.because(
          "'" + name + "' still has " + joined + (joined == 1 ? " federate" : " federates"));
    }
    entries.remove(name);
  }

  /** Keeps a federation from being destroyed until the matching {@link #leave}. */
  public synchronized Entry enter(String name) {
    Entry entry = get(name);
    entry.entered++;
    return entry;
  }

  public synchronized void leave(Entry entry) {
    entry.entered--;
  }

  /** Returns them in the order of their creation. */
  public synchronized List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public synchronized FederationExecutionInformationSet list() {
    FederationExecutionInformationSet.Builder list = FederationExecutionInformationSet.newBuilder();
    for (Entry entry : entries.values()) {
      list.addFederationExecutionInformation(
          FederationExecutionInformation.newBuilder()
              .setFederationExecutionName(entry.fedExec.name())
              .setLogicalTimeImplementationName(entry.fedExec.timeKind().standardName()));
    }
    return list.build();
  }

  /** Returns who has joined a federation, or null if there is no such federation. */
  public synchronized @Nullable FederationExecutionMemberInformationSet members(String name) {
    Entry entry = entries.get(name);
    return entry == null ? null : entry.fedExec.members();
  }

  private Entry get(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw FEDERATION_EXECUTION_DOES_NOT_EXIST.because(
          "there is no federation execution named '" + name + "'");
    }
    return entry;
  }
}
