package tactus.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

class TraceCheckTest {
  private static final Case CASE =
      new Case(Topology.CLIENT_SERVER, MiddlewareKind.HLA_TAR, 1, 1, 10);

  private static Optional<String> checkWithServerTrace(Consumer<List<String>> change)
      throws IOException {
    Map<String, List<String>> traces = new HashMap<>();
    CASE.runSequentially(
        visit -> traces.computeIfAbsent(visit.line(), k -> new ArrayList<>()).add(visit.toCsv()));
    change.accept(traces.get("F"));
    return TraceCheck.firstMismatch(
        CASE,
        federate -> {
          List<String> left = traces.get(federate);
          int count = Math.min(2, left.size());
          traces.put(federate, left.subList(count, left.size()));
          return left.subList(0, count);
        });
  }

  @Test
  void acceptsTheSameTrace() throws IOException {
    assertThat(checkWithServerTrace(rows -> {})).isEmpty();
  }

  @Test
  void findsSwappedRows() throws IOException {
    assertThat(checkWithServerTrace(rows -> Collections.swap(rows, 2, 3)).orElseThrow())
        .startsWith(
            "row 3 of federate F's trace is 'F,D-1,work,1,10,40,50,D,false', but in the sequential"
                + " run it is 'F,C-1,work,1,10,30,40,,true'");
  }

  @Test
  void findsAMissingLastRow() throws IOException {
    assertThat(checkWithServerTrace(rows -> rows.remove(4)).orElseThrow())
        .startsWith("row 5 of federate F's trace is absent");
  }

  @Test
  void findsAnExtraRow() throws IOException {
    assertThat(checkWithServerTrace(rows -> rows.add("more")).orElseThrow())
        .startsWith(
            "row 6 of federate F's trace is 'more', but in the sequential run it is absent");
  }
}
