package tactus.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.benchmarks.run.Case;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

class TimeLeftTest {
  private static Case setting(MiddlewareKind kind, double lookahead) {
    return new Case(Topology.PIPELINE, kind, 1000, 5, lookahead);
  }

  @Test
  void learnsEachMiddlewaresPaceAndScalesItByTheLookahead() {
    TimeLeft left =
        new TimeLeft(
            List.of(
                setting(MiddlewareKind.HLA_TAR, 10),
                setting(MiddlewareKind.CMB, 10),
                setting(MiddlewareKind.HLA_TAR, 2)));
    assertThat(left.during(0.5, Duration.ofSeconds(5))).hasSeconds(65);

    left.onFinished(Duration.ofSeconds(10), Duration.ofSeconds(11));
    assertThat(left.estimate()).hasSeconds(62);
    left.onFinished(Duration.ofSeconds(1), Duration.ofSeconds(2));
    assertThat(left.estimate()).hasSeconds(51);
    assertThat(left.during(0.5, Duration.ofSeconds(100))).hasSeconds(101);
    left.onFinished(Duration.ofSeconds(200), Duration.ofSeconds(201));
    assertThat(left.estimate()).isZero();
  }
}
