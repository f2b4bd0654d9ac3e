package tactus.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.time.SteppingFederation.Member;
import tactus.core.wire.Callback;
import tactus.core.wire.Send;

class GrantHintsTest {
  private final SteppingFederation federation = new SteppingFederation();
  private final Member a = federation.join();
  private final Member b = federation.join();

  private void step(int count, AdvanceMode modeOfB) {
    for (int i = 0; i < count; i++) {
      long next = a.grant.time() + 1;
      a.advance(AdvanceMode.TIME_ADVANCE, next);
      b.advance(modeOfB, next);
    }
  }

  @Test
  void sendsMayBeHeldOnlyWhileNoOneCouldBeGivenThemSooner() {
    step(10, AdvanceMode.TIME_ADVANCE);
    assertThat(a.grant.mayHoldSends()).isFalse();
    step(40, AdvanceMode.NEXT_MESSAGE);
    assertThat(a.grant.mayHoldSends()).isTrue();

    step(2, AdvanceMode.TIME_ADVANCE_AVAILABLE);
    assertThat(a.grant.mayHoldSends()).isFalse();

    b.call("disableTimeConstrainedRequest {}");
    step(40, AdvanceMode.TIME_ADVANCE);
    assertThat(a.grant.mayHoldSends()).isFalse();
    assertThat(b.grant.mayHoldSends()).isTrue();
  }

  @Test
  void aFederateThatKeepsAskingIsToldItsBoundsWithEachGrant() {
    a.hear(b);
    for (int i = 0; i < 32; i++) {
      a.call("queryLITSRequest {}");
    }
    b.sendAt(7, Send.NO_TAG);
    b.advance(AdvanceMode.TIME_ADVANCE, 20);

    a.advance(AdvanceMode.TIME_ADVANCE, 5);
    assertThat(a.grant).isEqualTo(new Callback.Grant(5, false, 21, 7));

    b.call("disableTimeConstrainedRequest {}");
    b.call("disableTimeRegulationRequest {}");
    a.advance(AdvanceMode.TIME_ADVANCE, 6);
    assertThat(a.grant).isEqualTo(new Callback.Grant(6, false, Callback.Grant.UNDEFINED, 7));
    assertThat(b.grant).isEqualTo(new Callback.Grant(20));
  }
}
