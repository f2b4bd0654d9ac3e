package tactus.handler.middleware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tactus.handler.middleware.TerminationDetector.Report;

class TerminationDetectorTest {
  /** Federates that work, send and go idle at random, on a network that delays and reorders. */
  private static final class Simulation {
    final Random random;
    final List<String> names;
    final List<TerminationDetector> detectors;
    final List<Runnable> inFlight = new ArrayList<>();
    final boolean[] busy;
    int entitiesLeft;
    int entitiesInFlight;

    Simulation(long seed) {
      random = new Random(seed);
      names = IntStream.rangeClosed(0, random.nextInt(5)).mapToObj(i -> "F" + i).toList();
      detectors = names.stream().map(name -> new TerminationDetector(name, names)).toList();
      busy = new boolean[names.size()];
      busy[random.nextInt(busy.length)] = true;
      entitiesLeft = random.nextInt(30);
    }

    void step() {
      int at = random.nextInt(names.size());
      int to = random.nextInt(names.size());
      if (!inFlight.isEmpty() && random.nextBoolean()) {
        inFlight.remove(random.nextInt(inFlight.size())).run();
      } else if (!busy[at]) {
        detectors.get(at).onIdle().ifPresent(report -> broadcast(at, report.format()));
      } else if (to != at && entitiesLeft-- > 0) {
        send(at, to);
      } else {
        busy[at] = false;
      }
    }

    void send(int from, int to) {
      detectors.get(from).onSent(names.get(to));
      entitiesInFlight++;
      inFlight.add(
          () -> {
            detectors.get(to).onReceived(names.get(from));
            entitiesInFlight--;
            busy[to] = true;
          });
    }

    void broadcast(int from, String report) {
      IntStream.range(0, names.size())
          .filter(to -> to != from)
          .mapToObj(detectors::get)
          .forEach(to -> inFlight.add(() -> to.onReport(names.get(from), Report.parse(report))));
    }

    boolean isQuiet() {
      return entitiesInFlight == 0 && IntStream.range(0, busy.length).noneMatch(i -> busy[i]);
    }
  }

  @Test
  void allLearnOfTheEndAndNoneTooEarly() {
    for (long seed = 0; seed < 2000; seed++) {
      Simulation run = new Simulation(seed);
      for (int steps = 0; !run.detectors.stream().allMatch(TerminationDetector::isOver); steps++) {
        run.step();
        boolean ended = run.detectors.stream().anyMatch(TerminationDetector::isOver);
        if (steps > 100_000 || (ended && !run.isQuiet())) {
          throw new AssertionError("seed " + seed + (ended ? " ended early" : " never ended"));
        }
      }
    }
  }

  @Test
  void reportsOnceARound() {
    TerminationDetector detector = new TerminationDetector("A", List.of("A", "B"));
    detector.onSent("B");
    assertThat(detector.onIdle().map(Report::format)).hasValue("0 0 1 0 0");
    assertThat(detector.onIdle()).isEmpty();
    detector.onReport("B", Report.parse("0 0 0 0 0"));
    assertThat(detector.isOver()).isFalse();
    assertThat(detector.onIdle().map(Report::round)).hasValue(1L);
  }
}
