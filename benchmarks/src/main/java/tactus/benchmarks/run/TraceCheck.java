package tactus.benchmarks.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import tactus.emulator.line.Topology;
import tactus.emulator.trace.Visit;

/**
 * Compares the federates' traces with the sequential run, row by row. It fetches the rows as the
 * sequential run produces their counterparts, so it never holds a whole trace.
 */
final class TraceCheck {
  /** The traces of a finished run. */
  interface Traces {
    /** The next rows of a federate's trace, as {@link Visit#toCsv} gives them; none at its end. */
    List<String> nextRows(String federate) throws IOException;
  }

  private static final class Cursor {
    final Queue<String> fetched = new ArrayDeque<>();
    long row;
  }

  private final Traces traces;
  private final Map<String, Cursor> cursors = new HashMap<>();
  private @Nullable String mismatch;

  private TraceCheck(Traces traces) {
    this.traces = traces;
  }

  /** Describes the difference that is earliest in simulation time, if there is one. */
  static Optional<String> firstMismatch(Case setting, Traces traces) throws IOException {
    TraceCheck check = new TraceCheck(traces);
    try {
      setting.runSequentially(visit -> check.expect(visit.line(), visit.toCsv()));
      Topology.FEDERATES.forEach(federate -> check.expect(federate, null));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return Optional.ofNullable(check.mismatch);
  }

  /** Compares a federate's next row with {@code expected}, where null is the end of its trace. */
  private void expect(String federate, @Nullable String expected) {
    if (mismatch != null) {
      return;
    }
    Cursor cursor = cursors.computeIfAbsent(federate, unused -> new Cursor());
    if (cursor.fetched.isEmpty()) {
      try {
        cursor.fetched.addAll(traces.nextRows(federate));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    String actual = cursor.fetched.poll();
    cursor.row++;
    if (!Objects.equals(expected, actual)) {
      mismatch =
          "row %s of federate %s's trace is %s, but in the sequential run it is %s (columns: %s)"
              .formatted(cursor.row, federate, quote(actual), quote(expected), Visit.CSV_HEADER);
    }
  }

  private static String quote(@Nullable String row) {
    return row == null ? "absent" : "'" + row + "'";
  }
}
