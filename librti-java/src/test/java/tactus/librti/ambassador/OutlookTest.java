package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.core.wire.Callback;

class OutlookTest {
  private static final long MILLI = 1_000_000;
  private static final long UNTOLD = Callback.Grant.UNTOLD;

  private long now = -5 * MILLI;
  private long waited;
  private final Outlook outlook = new Outlook(() -> now, () -> waited);

  private void step(long busyMillis, long waitingMillis) {
    outlook.onRequest();
    now += (busyMillis + waitingMillis) * MILLI;
    waited += waitingMillis * MILLI;
    outlook.onGrant(new Callback.Grant(5, true, 8, 7));
  }

  @Test
  void eachBoundIsToldOnceHoweverLongTheGrantTook() {
    step(1, 60_000);

    assertThat(
            List.of(outlook.takeLits(), outlook.takeGalt(), outlook.takeLits(), outlook.takeGalt()))
        .containsExactly(7L, 8L, UNTOLD, UNTOLD);
    assertThat(outlook.mayHoldSends()).isTrue();
  }

  @Test
  void aGrantThatLayUnreadBringsNoNews() {
    step(3, 0);

    assertThat(outlook.takeGalt()).isEqualTo(UNTOLD);
    assertThat(outlook.mayHoldSends()).isFalse();
  }

  @Test
  void newsAgesAfterTheGrantEvenInAWait() {
    step(0, 1);
    now += 3 * MILLI;
    waited += 3 * MILLI;

    assertThat(outlook.takeLits()).isEqualTo(UNTOLD);
    assertThat(outlook.mayHoldSends()).isFalse();
  }

  @Test
  void farFromTheExecutiveTheBoundsLastHalfARoundTripLonger() {
    step(6, 10);
    assertThat(outlook.takeLits()).isEqualTo(7);
    assertThat(outlook.mayHoldSends()).isFalse();

    step(8, 60_000);
    assertThat(outlook.takeLits()).isEqualTo(UNTOLD);
  }
}
