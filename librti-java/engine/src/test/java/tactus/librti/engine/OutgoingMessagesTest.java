package tactus.librti.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tactus.core.wire.Frames;

class OutgoingMessagesTest {
  private static final long MICRO = 1000;
  private static final int MESSAGE_BYTES = Frames.HEADER_SIZE + 1000;

  private final OutgoingMessages outgoing = new OutgoingMessages();
  private long now;

  private void begin() {
    outgoing.begin(Frames.CALL_REQUEST).raw(new byte[1000], 0, 1000);
  }

  /** Sends, and returns how many messages that made leave. */
  private int send() {
    begin();
    outgoing.endGathered(now);
    return write();
  }

  private int write() {
    int count = outgoing.isDue() ? outgoing.unwrittenBytes().remaining() : 0;
    if (count > 0) {
      outgoing.onWritten(count, now);
    }
    return count / MESSAGE_BYTES;
  }

  @Test
  void loneMessagesLeaveAtOnceAndNeedNoTimer() {
    for (int i = 0; i < 3; i++) {
      assertThat(send()).isOne();
      now += 21 * MICRO;
    }
    assertThat(outgoing.flushNanos()).isEqualTo(FederateSession.NEVER);
  }

  @Test
  void aShortBurstLeavesAsSoonAsTheTimerCanRun() {
    assertThat(new int[] {send(), send(), send()}).containsExactly(1, 0, 0);
    assertThat(outgoing.flushNanos()).isEqualTo(now);
    outgoing.onTick(now);
    assertThat(write()).isEqualTo(2);
    assertThat(outgoing.flushNanos()).isEqualTo(FederateSession.NEVER);
  }

  @Test
  void aWaitEndsABurstAndTheAnswerToWhatCameLeavesAtOnce() {
    assertThat(new int[] {send(), send()}).containsExactly(1, 0);
    outgoing.onWaiting();
    assertThat(new int[] {write(), send()}).containsExactly(1, 1);
  }

  @Test
  void aStreamLeavesInFullBatchesAndKeepsTheTimerAway() {
    send();
    for (int i = 1; i <= 640; i++) {
      now += MICRO;
      assertThat(send()).isEqualTo(i % 64 == 0 ? 64 : 0);
    }
    assertThat(outgoing.flushNanos()).isEqualTo(now + 500 * MICRO);
  }

  @Test
  void aHeldMessageLeavesWithTheAdvanceOrWithinFiftyMilliseconds() {
    begin();
    outgoing.endHeld(now);
    assertThat(write()).isZero();
    begin();
    outgoing.endUrgent();
    assertThat(write()).isEqualTo(2);
    begin();
    outgoing.endHeld(now);
    assertThat(outgoing.flushNanos()).isEqualTo(50_000 * MICRO);
    outgoing.onTick(outgoing.flushNanos());
    assertThat(write()).isOne();
  }
}
