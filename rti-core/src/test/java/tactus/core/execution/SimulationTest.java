package tactus.core.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** For a long run: {@code -Dtactus.seeds=100000}. */
class SimulationTest {
  private static final long FIRST = Long.getLong("tactus.firstSeed", 0);
  private static final long SEEDS =
      Long.getLong("tactus.seeds", System.getProperty("tactus.firstSeed") == null ? 500 : 1);

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void everyMessageComesOnceAndInOrderAndAllGoOnWhenTheFaultsStop() {
    Simulation.Tally tally =
        LongStream.range(FIRST, FIRST + SEEDS)
            .mapToObj(seed -> Simulation.run(seed, link -> {}))
            .reduce(Simulation.Tally::plus)
            .orElseThrow();

    System.out.println(SEEDS + " seeds: " + tally);
    assertThat(
            List.of(
                tally.resumes(), tally.losses(), tally.grants(), tally.deliveries(), tally.saves()))
        .allMatch(count -> count >= SEEDS / 4);
  }

  @Test
  void aSeedPlaysTheSameAgain() {
    assertThat(Simulation.run(7, link -> {})).isEqualTo(Simulation.run(7, link -> {}));
  }

  private static void assertCaught(Consumer<SimulatedLink> bug, String complaint) {
    assertThatThrownBy(() -> LongStream.range(0, 50).forEach(seed -> Simulation.run(seed, bug)))
        .hasMessageStartingWith("seed ")
        .hasMessageFindingMatch(complaint);
  }

  @Test
  void itCatchesAnExecutiveThatSendsNothingAgain() {
    assertCaught(link -> link.down.bytes.getLast().limit(32), "a message was lost|still owed");
  }

  @Test
  void itCatchesAnExecutiveThatClaimsACallItNeverHad() {
    assertCaught(
        link -> link.down.bytes.getLast().putInt(28, link.down.bytes.getLast().getInt(28) + 1),
        "not at all|still owed");
  }
}
