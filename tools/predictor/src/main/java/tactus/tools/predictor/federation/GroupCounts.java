package tactus.tools.predictor.federation;

import org.HdrHistogram.Histogram;
import tactus.tools.predictor.network.Clock;

/** What some federates that are alike have done, after the warm-up. */
final class GroupCounts {
  private final Clock clock;
  final int federates;
  final boolean keepsTime;
  final Histogram latencyNanos = new Histogram(3);
  long sent;
  long grants;
  long rounds;

  GroupCounts(Clock clock, int federates, boolean keepsTime) {
    this.clock = clock;
    this.federates = federates;
    this.keepsTime = keepsTime;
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

  void onReceived(MessageTag message) {
    if (clock.isMeasuring()) {
      latencyNanos.recordValue(
          Math.round((clock.now() - message.sentAt()) * Clock.NANOS_PER_MILLI));
    }
  }
}
