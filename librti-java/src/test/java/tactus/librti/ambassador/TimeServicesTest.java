package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.time.Integer64TimeFactory;

/** The rules themselves are tested in the core; this is about librti keeping to them. */
class TimeServicesTest extends ServiceTest {
  @Test
  void eachKindOfAdvanceGetsItsOwnGrant() throws Exception {
    TestFederate a = join("A").publish("Signal").regulating(10);
    TestFederate b = join("B").subscribe("Signal").constrained();
    MessageRetractionReturn sent = a.sendAt(10, "Signal", "from=x");
    a.sendAt(12, "Signal", "from=y");
    a.sendAt(30, "Signal", "from=z");
    a.sync();

    b.rti.timeAdvanceRequestAvailable(b.time(10));
    expect(b, "receiveInteraction Signal [from=x] TIMESTAMP @10 TIMESTAMP", "timeAdvanceGrant @10");
    assertThat(b.arguments.get("receiveInteraction")).contains(sent.handle);
    b.rti.nextMessageRequestAvailable(b.time(20));
    expect(b);
    a.advance(2);
    expect(b, "receiveInteraction Signal [from=y] TIMESTAMP @12 TIMESTAMP", "timeAdvanceGrant @12");
    b.rti.nextMessageRequest(b.time(12));
    expect(b);
    expect(a, "timeAdvanceGrant @2");
    a.advance(5);
    expect(b, "timeAdvanceGrant @12");
    b.rti.flushQueueRequest(b.time(20));
    expect(b, "receiveInteraction Signal [from=z] TIMESTAMP @30 TIMESTAMP", "timeAdvanceGrant @15");
  }

  @Test
  void answersQueries() throws Exception {
    TestFederate a = join("A").publish("Signal").regulating(3);
    TestFederate b = join("B").subscribe("Signal").constrained();
    a.sendAt(4, "Signal");
    a.advance(5);
    a.await("timeAdvanceGrant");
    a.rti.modifyLookahead(a.interval(1));

    assertThat(a.rti.queryGALT().timeIsValid).isFalse();
    assertThat(b.rti.queryGALT()).isEqualTo(new TimeQueryReturn(true, b.time(8)));
    assertThat(b.rti.queryLITS()).isEqualTo(new TimeQueryReturn(true, b.time(4)));
    assertThat((Object) a.rti.queryLogicalTime()).isEqualTo(a.time(5));
    assertThat((Object) a.rti.queryLookahead()).isEqualTo(a.interval(3));
    assertThrows(InvalidLogicalTime.class, () -> a.sendAt(7, "Signal"));
  }

  @Test
  void rolesCanBeGivenUp() throws Exception {
    TestFederate a = join("A").publish("Signal").regulating(1);
    TestFederate b = join("B").subscribe("Signal").constrained();
    b.rti.enableAsynchronousDelivery();
    a.rti.disableTimeRegulation();

    assertThat(a.sendAt(0, "Signal").retractionHandleIsValid).isFalse();
    expect(b, "receiveInteraction Signal [] @0");
    b.rti.disableAsynchronousDelivery();
    a.send("Signal");
    expect(b);
    b.rti.disableTimeConstrained();
    expect(b, "receiveInteraction Signal []");
  }

  @Test
  void aFederateMayAnswerAMessageFromWithinItsCallback() throws Exception {
    TestFederate a = join("A").publish("Signal").subscribe("Signal").regulating(1).constrained();
    TestFederate b = join("B").publish("Signal").subscribe("Signal").regulating(1).constrained();
    b.hook =
        line -> {
          if (line.startsWith("receive")) {
            b.sendAt(6, "Signal", "from=b");
          } else {
            b.hook = later -> {};
            b.advance(100);
          }
        };
    a.sendAt(5, "Signal");
    a.rti.nextMessageRequest(a.time(100));
    b.rti.nextMessageRequest(b.time(100));

    b.await("timeAdvanceGrant @5");

    expect(a, "receiveInteraction Signal [from=b] TIMESTAMP @6 TIMESTAMP", "timeAdvanceGrant @6");
  }

  @Test
  void aLateRegulatorWithNoLookaheadCannotSendIntoAGrantedTime() throws Exception {
    TestFederate ahead = join("Ahead").constrained();
    ahead.advance(10);
    ahead.await("timeAdvanceGrant");
    TestFederate late = join("Late").publish("Signal");

    late.rti.enableTimeRegulation(late.interval(0));

    expect(late, "timeRegulationEnabled @10");
    assertThrows(InvalidLogicalTime.class, () -> late.sendAt(10, "Signal"));
  }

  @Test
  void mistakesAreRaisedByTheCallItself() throws Exception {
    TestFederate a = join("A").regulating(1).constrained();
    TestFederate b = join("B");
    var integers = new Integer64TimeFactory();
    assertThrows(InvalidLookahead.class, () -> b.rti.enableTimeRegulation(b.interval(-1)));
    assertThrows(
        InvalidLookahead.class, () -> b.rti.enableTimeRegulation(integers.makeInterval(1)));
    assertThrows(InvalidLogicalTime.class, () -> b.rti.timeAdvanceRequest(integers.makeTime(1)));
    assertThrows(InvalidLogicalTime.class, () -> b.advance(Double.NaN));
    assertThrows(TimeRegulationIsNotEnabled.class, b.rti::queryLookahead);
    assertThrows(TimeConstrainedIsNotEnabled.class, b.rti::disableTimeConstrained);
    assertThrows(AsynchronousDeliveryAlreadyDisabled.class, b.rti::disableAsynchronousDelivery);
    assertThrows(TimeRegulationAlreadyEnabled.class, () -> a.regulating(1));
    assertThrows(TimeConstrainedAlreadyEnabled.class, a::constrained);

    b.regulating(1).advance(5);
    b.await("timeAdvanceGrant");
    assertThrows(LogicalTimeAlreadyPassed.class, () -> b.advance(4));
    b.rti.enableTimeConstrained();
    assertThrows(RequestForTimeConstrainedPending.class, () -> b.advance(6));
    a.advance(50);
    assertThrows(InTimeAdvancingState.class, () -> a.advance(60));
    assertThrows(InTimeAdvancingState.class, () -> a.rti.modifyLookahead(a.interval(2)));
  }

  @Test
  void withTheMirrorAStateLastsUntilItsCallbackIsEvoked() throws Exception {
    if (!extensions) {
      // The executive cannot know what a plain client has evoked, so for it the answer comes at
      // once.
      TestFederate plain = join("A");
      plain.advance(1);
      assertThat((Object) plain.rti.queryLogicalTime()).isEqualTo(plain.time(1));
      return;
    }
    TestFederate a = join("A").publish("Signal");
    TestFederate b = join("B").subscribe("Signal");
    a.rti.enableTimeRegulation(a.interval(5));

    assertThrows(RequestForTimeRegulationPending.class, () -> a.advance(1));
    assertThrows(TimeRegulationIsNotEnabled.class, a.rti::disableTimeRegulation);
    assertThat(a.sendAt(1, "Signal").retractionHandleIsValid).isFalse();
    expect(b, "receiveInteraction Signal [] @1");
    a.await("timeRegulationEnabled");
    a.advance(1);
    a.sync();
    assertThrows(InTimeAdvancingState.class, () -> a.advance(2));
    assertThat(a.rti.queryLogicalTime().isInitial()).isTrue();
  }

  @Test
  void integerTimeIsExact() throws Exception {
    connect()
        .rti
        .createFederationExecution(FEDERATION, new URL[] {fom("traffic.xml")}, "HLAinteger64Time");
    TestFederate a = join("A").publish("Signal");
    TestFederate b = join("B").subscribe("Signal").constrained();
    var times = (HLAinteger64TimeFactory) a.rti.getTimeFactory();
    a.rti.enableTimeRegulation(times.makeInterval(1));
    a.await("timeRegulationEnabled");

    a.rti.sendInteraction(a.interaction("Signal"), null, null, times.makeTime(Long.MAX_VALUE - 2));
    a.rti.timeAdvanceRequest(times.makeFinal());
    b.rti.nextMessageRequest(times.makeFinal());

    expect(
        b,
        "receiveInteraction Signal [] TIMESTAMP @9223372036854775805 TIMESTAMP",
        "timeAdvanceGrant @9223372036854775805");
  }
}
