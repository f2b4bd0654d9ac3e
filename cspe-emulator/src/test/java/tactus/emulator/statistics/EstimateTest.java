package tactus.emulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void theIntervalFollowsStudentsT() {
    Estimate estimate = Estimate.of(List.of(1.0, 2.0, 3.0));

    assertThat(estimate.mean()).isEqualTo(2);
    assertThat(estimate.halfWidth()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(estimate.hasInterval()).isTrue();
  }

  @Test
  void neitherOneReplicationNorRoundingGivesAnInterval() {
    assertThat(Estimate.of(List.of(1.0)).hasInterval()).isFalse();
    assertThat(Estimate.of(List.of(0.3, 0.1 + 0.2)).hasInterval()).isFalse();
  }

  @Test
  void onlyRoundedValuesLoseWhatIsBeyondNineDecimals() {
    List<Double> tiny = List.of(1e-11, 3e-11);

    assertThat(Estimate.of(tiny).hasInterval()).isTrue();
    assertThat(Estimate.ofRounded(tiny)).isEqualTo(new Estimate(0, 0, 2));
    assertThat(Estimate.ofRounded(List.of(0.1234567894)).mean())
        .isCloseTo(0.123456789, within(1e-15));
  }
}
