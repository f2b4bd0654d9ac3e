package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.HOURS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tactus.core.wire.Frames.CALL_REQUEST;
import static tactus.core.wire.Frames.HEARTBEAT;
import static tactus.core.wire.Frames.HEARTBEAT_RESPONSE;
import static tactus.core.wire.Frames.RESUME_REQUEST;
import static tactus.core.wire.Frames.RESUME_STATUS;
import static tactus.core.wire.Frames.STATUS_SUCCESS;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationSaved;
import tactus.core.fedpro.ListFederationExecutionsRequest;
import tactus.core.fedpro.ListFederationExecutionsResponse;
import tactus.core.wire.Frames;

class FederateSessionTest {
  private static final CallRequest LIST =
      CallRequest.newBuilder()
          .setListFederationExecutionsRequest(ListFederationExecutionsRequest.getDefaultInstance())
          .build();
  private static final CallbackRequest.Builder SAVED =
      CallbackRequest.newBuilder().setFederationSaved(FederationSaved.getDefaultInstance());

  private final ScriptedExecutive executive = ScriptedExecutive.connected();
  private final ClientEngine engine = executive.engine;
  private final FederateSession session = executive.session;

  private void breakLinkAndDial() {
    session.onLinkFailed("reset", executive.now);
    executive.pass(0);
    assertThat(session.onDialled(executive.now)).isTrue();
    assertThat(executive.written()).containsExactly(RESUME_REQUEST);
  }

  @Test
  void anExecutiveThatNeverAnswersIsGivenUpAfterTenSeconds() {
    ScriptedExecutive mute = new ScriptedExecutive();
    mute.pass(9999);
    assertThat(mute.session.state()).isEqualTo(SessionState.OPENING);
    mute.pass(1);
    assertThat(mute.session.endReason()).isEqualTo("no answer in 10 s");
  }

  @Test
  void aSilentExecutiveIsProbedTwiceAndThenDialledAnew() {
    executive.pass(6400);
    assertThat(executive.written()).containsExactly(HEARTBEAT, HEARTBEAT);
    assertThat(executive.dials).isEmpty();
    executive.pass(100);
    assertThat(session.state()).isEqualTo(SessionState.SILENT);
    assertThat(executive.dials).containsExactly(6500L);
  }

  @Test
  void aLinkThatSpeaksAgainIsKeptAndTheNewOneIsNotWanted() {
    executive.pass(7000);
    executive.control(HEARTBEAT_RESPONSE, 0);
    assertThat(session.onDialled(executive.now)).isFalse();
    assertThat(session.state()).isEqualTo(SessionState.LINKED);
  }

  @Test
  void anHourInADebuggerIsNotTheExecutivesSilence() {
    executive.pass(500);
    session.onTick(HOURS.toNanos(1));
    assertThat(session.state()).isEqualTo(SessionState.LINKED);
  }

  @Test
  void aFederateThatOnlyListensSendsHeartbeatsAtAQuarterOfTheExecutivesPatience() {
    for (int second = 0; second < 31; second++) {
      executive.control(HEARTBEAT_RESPONSE, 0);
      executive.pass(1000);
    }
    assertThat(executive.written()).containsExactly(HEARTBEAT, HEARTBEAT);
  }

  @Test
  void refusalsEndTheSessionAfterTheShortTimer() {
    executive.callBack(SAVED);
    executive.dialOutcome = DialFailure.REFUSED;
    session.onLinkFailed("reset", 0);
    executive.pass(3990);
    assertThat(executive.dials).startsWith(0L, 20L, 60L, 140L, 300L, 550L, 800L);
    assertThat(session.state()).isEqualTo(SessionState.UNLINKED);
    executive.pass(250);
    assertThat(session.endReason())
        .isEqualTo("reset, and then the session could not be resumed: no luck");
    assertThat(executive.callbacks()).containsExactly("FEDERATIONSAVED", "CONNECTIONLOST");
    assertThatThrownBy(() -> engine.call(LIST, false)).hasMessageStartingWith("NotConnected");
  }

  @Test
  void anUnreachableExecutiveIsTriedForAsLongAsItKeepsThePlace() {
    executive.dialOutcome = DialFailure.UNREACHABLE;
    session.onLinkFailed("reset", 0);
    executive.pass(60_000);
    assertThat(session.state()).isEqualTo(SessionState.UNLINKED);
    executive.pass(1000);
    assertThat(session.state()).isEqualTo(SessionState.ENDED);
  }

  @Test
  void aCallThatWasHalfWrittenGoesAgainWholeButNotBeforeTheResumeIsAccepted() {
    engine.call(LIST, false);
    session.onWritten(10, 0);
    assertThat(session.isCongested()).isTrue();
    breakLinkAndDial();
    assertThat(executive.written()).isEmpty();
    executive.control(RESUME_STATUS, STATUS_SUCCESS, 1);
    assertThat(executive.written()).containsExactly(CALL_REQUEST);
  }

  @Test
  void aCallThatTheExecutiveHasIsNotSentAgain() {
    engine.call(LIST, false);
    executive.written();
    breakLinkAndDial();
    executive.control(RESUME_STATUS, STATUS_SUCCESS, 2);
    assertThat(executive.written()).isEmpty();
    assertThat(session.state()).isEqualTo(SessionState.LINKED);
  }

  @Test
  void halfAMessageFromTheOldLinkIsForgotten() {
    session.onBytes(ByteBuffer.wrap(new byte[] {0, 0, 0, 99, 1}), 0);
    breakLinkAndDial();
    executive.control(RESUME_STATUS, STATUS_SUCCESS, 1);
    executive.callBack(SAVED);
    assertThat(executive.callbacks()).containsExactly("FEDERATIONSAVED");
  }

  @Test
  void aResumeThatGetsNoAnswerIsTriedAgainAndOneThatIsRefusedIsNot() {
    breakLinkAndDial();
    executive.pass(3100);
    assertThat(executive.dials).containsExactly(0L, 3020L);
    session.onDialled(executive.now);
    executive.control(RESUME_STATUS, Frames.STATUS_MESSAGES_MISSING, Frames.NONE);
    assertThat(session.endReason()).contains("not all messages");
  }

  @Test
  void noCallbackIsGivenWhileACallAwaitsItsReply() {
    assertThat(engine.call(LIST, false)).isNull();
    executive.callBack(SAVED);
    assertThat(executive.callbacks()).isEmpty();
    assertThat(engine.hasReply()).isFalse();
    executive.respond(
        2,
        CallResponse.newBuilder()
            .setListFederationExecutionsResponse(
                ListFederationExecutionsResponse.getDefaultInstance()));
    engine.takeReply();
    assertThat(executive.callbacks()).containsExactly("FEDERATIONSAVED");
    assertThat(session.isAllAcknowledged()).isTrue();
  }

  @Test
  void aCallThatAwaitsItsReplyLearnsOfTheEnd() {
    engine.call(LIST, false);
    executive.control(99);
    assertThat(engine.hasReply()).isTrue();
    assertThatThrownBy(engine::takeReply).hasMessageContaining("a message has type 99");
  }

  @Test
  void aDisconnectWaitsForNoLink() {
    session.onLinkFailed("reset", 0);
    engine.disconnect(0);
    assertThat(session.endReason()).isEqualTo("the federate disconnected");
    assertThat(executive.callbacks()).isEmpty();
  }

  @Test
  void aFederateThatClosesIsToldNothingMoreWhetherOrNotTheExecutiveAnswers() {
    executive.callBack(SAVED);
    engine.close(0);
    assertThat(executive.written()).containsExactly(Frames.TERMINATE_SESSION);
    executive.callBack(SAVED);
    executive.pass(5000);
    assertThat(session.endReason()).isEqualTo("the federate disconnected");
    assertThat(executive.callbacks()).isEmpty();
  }
}
