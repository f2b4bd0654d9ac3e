package tactus.librti.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.core.wire.Callback;

class GrantHintsTest {
  private static final long MILLI = 1_000_000;
  private static final long UNTOLD = Callback.Grant.UNTOLD;

  private long now = -5 * MILLI;
  private final GrantHints hints = new GrantHints();

  private void step(long busyMillis, long waitingMillis) {
    hints.onRequest(now);
    now += (busyMillis + waitingMillis) * MILLI;
    hints.onWaited(waitingMillis * MILLI);
    hints.onGrant(new Callback.Grant(5, true, 8, 7));
  }

  @Test
  void eachBoundIsToldOnceHoweverLongTheGrantTook() {
    step(1, 60_000);

    assertThat(
            List.of(
                hints.takeLits(now), hints.takeGalt(now), hints.takeLits(now), hints.takeGalt(now)))
        .containsExactly(7L, 8L, UNTOLD, UNTOLD);
    assertThat(hints.mayHoldSends(now)).isTrue();
  }

  @Test
  void aGrantThatLayUnreadBringsNoNews() {
    step(3, 0);

    assertThat(hints.takeGalt(now)).isEqualTo(UNTOLD);
    assertThat(hints.mayHoldSends(now)).isFalse();
  }

  @Test
  void newsAgesAfterTheGrantEvenInAWait() {
    step(0, 1);
    now += 3 * MILLI;
    hints.onWaited(3 * MILLI);

    assertThat(hints.takeLits(now)).isEqualTo(UNTOLD);
    assertThat(hints.mayHoldSends(now)).isFalse();
  }

  @Test
  void farFromTheExecutiveTheBoundsLastHalfARoundTripLonger() {
    step(6, 10);
    assertThat(hints.takeLits(now)).isEqualTo(7);
    assertThat(hints.mayHoldSends(now)).isFalse();

    step(8, 60_000);
    assertThat(hints.takeLits(now)).isEqualTo(UNTOLD);
  }
}
