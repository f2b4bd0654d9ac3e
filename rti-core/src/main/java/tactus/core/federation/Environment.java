package tactus.core.federation;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The clock, files, log and settings of whoever hosts federations. The core never calls this: its
 * host does, and hands the results in as inputs.
 */
public interface Environment {
  /** Returns a steady wall clock, which gives each input its time. */
  long nanoTime();

  /** Keeps a save, wholly or not at all, in place of any with the same federation and label. */
  void writeSave(String federation, String label, byte[] contents) throws IOException;

  /** Returns a save, or null if there is none. */
  byte @Nullable [] readSave(String federation, String label) throws IOException;

  /** Reports something that an operator would want in the log. It may quote a user's text. */
  void note(String event);

  /** Reports a failure whose reason the standard gives no way to tell the federates. */
  void warn(String fault);

  /** Keeps one line of the reports of a federate whose services are reported to a file. */
  default void writeServiceReport(String federation, String federate, String line)
      throws IOException {
    note("service report of '" + federate + "' of '" + federation + "': " + line);
  }

  /** Says where {@link #writeServiceReport} writes. */
  default String serviceReportFile(String federation, String federate) {
    return "the executive's log";
  }

  /** Returns null unless best-effort messages may be multicast. */
  default @Nullable MulticastGroups multicast() {
    return null;
  }

  /** Returns a random number, by which a federation tells its datagrams from those of others. */
  default long newMulticastToken() {
    return 0;
  }

  /** Returns how long a wait may stand still before the log explains it. */
  default long overdueNanos() {
    return Long.MAX_VALUE;
  }

  /** Returns how much may wait for one federate's time before its senders are slowed. */
  default long queueLimitBytes() {
    return FederationSetup.NO_QUEUE_LIMIT;
  }
}
