package tactus.librti.compact;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tactus.librti.compact.Recorder.value;

import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompactTimeTest extends HarbourFixture {
  private RTIAmbassador sender;
  private RTIAmbassador receiver;

  private void joinPair(TimeType timeType, double lookahead) throws Exception {
    receiver = join("receiver", heard, timeType);
    receiver.subscribeInteractionClass("Radio");
    assertThat(receiver.enableTimeConstrained()).isZero();
    sender = join("sender", new Recorder(), timeType);
    sender.publishInteractionClass("Radio");
    assertThat(sender.enableTimeRegulation(lookahead)).isZero();
  }

  private void advanceSender(double time) throws Exception {
    sender.timeAdvanceRequest(time);
    assertThat(sender.awaitTimeAdvanceGrant()).isEqualTo(time);
  }

  @ParameterizedTest
  @EnumSource
  void deliversInTimestampOrderBeforeEachGrant(TimeType timeType) throws Exception {
    joinPair(timeType, 1);
    sender.sendInteraction("Radio", value("Text", "late"), 7);
    sender.sendInteraction("Radio", value("Text", "early"), 3);
    advanceSender(10);
    assertThat(receiver.queryLBTS()).isEqualTo(11);
    assertThat(receiver.queryMinNextEventTime()).isEqualTo(3);

    receiver.nextEventRequest(POSITIVE_INFINITY);
    assertThat(receiver.awaitTimeAdvanceGrant()).isEqualTo(3);
    receiver.timeAdvanceRequest(10);
    assertThat(heard.take(receiver, 4))
        .containsExactly(
            "receive Radio {Text=early} 3.0",
            "grant 3.0",
            "receive Radio {Text=late} 7.0",
            "grant 10.0");
    assertThat(receiver.queryFederateTime()).isEqualTo(10);
  }

  @ParameterizedTest
  @EnumSource
  void infinityIsTheFinalTime(TimeType timeType) throws Exception {
    joinPair(timeType, 1);
    assertThat(sender.queryLBTS()).isEqualTo(POSITIVE_INFINITY);
    assertThat(sender.queryMinNextEventTime()).isEqualTo(POSITIVE_INFINITY);
    advanceSender(POSITIVE_INFINITY);
    receiver.nextEventRequest(POSITIVE_INFINITY);
    sender.close();
    assertThat(receiver.awaitTimeAdvanceGrant()).isEqualTo(POSITIVE_INFINITY);
  }

  @Test
  void theAvailableFormsAreGrantedAtTheBoundItself() throws Exception {
    joinPair(TimeType.FLOAT64, 2.5);
    receiver.timeAdvanceRequestAvailable(2.5);
    assertThat(receiver.awaitTimeAdvanceGrant()).isEqualTo(2.5);
    sender.sendInteraction("Radio", Map.of(), 2.5);
    receiver.nextEventRequestAvailable(9);
    assertThat(heard.take(receiver, 3))
        .containsExactly("grant 2.5", "receive Radio {} 2.5", "grant 2.5");
  }

  @Test
  void aFlushDeliversBeyondTheGrant() throws Exception {
    joinPair(TimeType.FLOAT64, 1);
    sender.modifyLookahead(4);
    sender.sendInteraction("Radio", Map.of(), 50);
    advanceSender(1);
    receiver.flushQueueRequest(100);
    assertThat(heard.take(receiver, 2)).containsExactly("receive Radio {} 50.0", "grant 5.0");
  }

  @Test
  void asynchronousDeliveryAndLeavingTimeManagement() throws Exception {
    joinPair(TimeType.FLOAT64, 1);
    sender.sendInteraction("Radio", value("Text", "now"));
    sender.sendInteraction("Radio", value("Text", "later"), 9);
    advanceSender(1);
    assertThat(receiver.queryMinNextEventTime()).isEqualTo(2);
    assertThat(receiver.tick(Duration.ZERO)).isFalse();

    receiver.enableAsynchronousDelivery();
    assertThat(heard.take(receiver, 1)).containsExactly("receive Radio {Text=now} NaN");
    receiver.disableAsynchronousDelivery();
    receiver.disableTimeConstrained();
    assertThat(heard.take(receiver, 1)).containsExactly("receive Radio {Text=later} 9.0");
    sender.disableTimeRegulation();
    advanceSender(2);
    assertThat(receiver.queryLBTS()).isEqualTo(POSITIVE_INFINITY);
  }

  @Test
  void integerTimeIsNeverRounded() throws Exception {
    joinPair(TimeType.INTEGER64, 1);
    for (double time : new double[] {1.5, -1, Double.NaN, 1e19}) {
      assertThatThrownBy(() -> sender.timeAdvanceRequest(time))
          .isInstanceOf(InvalidLogicalTime.class)
          .hasMessageContainingAll(Double.toString(time), "whole number", "HLAinteger64Time");
    }
    assertThatThrownBy(() -> sender.modifyLookahead(0.5)).isInstanceOf(InvalidLookahead.class);
    advanceSender(0x1p53);
    assertThatThrownBy(receiver::queryLBTS)
        .isInstanceOf(InvalidLogicalTime.class)
        .hasMessageContaining("9007199254740993");
  }

  @Test
  void aGrantCallbackMayAskForTheNextAdvance() throws Exception {
    sender =
        join(
            "stepper",
            new Recorder() {
              @Override
              public void timeAdvanceGrant(double time) throws Exception {
                sender.timeAdvanceRequest(time + 1);
              }
            });
    assertThat(sender.awaitTimeAdvanceGrant()).isZero();
    advanceSender(1);
    assertThat(sender.awaitTimeAdvanceGrant()).isEqualTo(2);
  }
}
