package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import tactus.tools.predictor.network.Clock;

/** What some federates that are alike have done, after the warm-up. */
final class Tally {
  private static final double PER_MILLI = 1e6;

  private final Clock clock;
  final Histogram latencyNanos = new Histogram(3);
  final List<Ambassador> members = new ArrayList<>();
  long sent;
  long grants;
  long rounds;

  Tally(Clock clock) {
    this.clock = clock;
  }

  void onSent() {
    sent += clock.isMeasuring() ? 1 : 0;
  }

  void onGrant() {
    grants += clock.isMeasuring() ? 1 : 0;
  }

  void onRound() {
    rounds += clock.isMeasuring() ? 1 : 0;
  }

  void onReceived(double millis) {
    if (clock.isMeasuring()) {
      latencyNanos.recordValue(Math.round(millis * PER_MILLI));
    }
  }
}
