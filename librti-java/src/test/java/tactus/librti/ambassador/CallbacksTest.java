package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.SupplementalReceiveInfo;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class CallbacksTest extends ServiceTest {
  private TestFederate immediate(String name, BlockingQueue<String> lines) throws RTIexception {
    TestFederate federate = unconnected();
    federate.hook = lines::add;
    federate.rti.connect(federate.ambassador(), CallbackModel.HLA_IMMEDIATE, settings());
    return join(federate, name);
  }

  @Test
  void anEvokeGivesOneCallbackAndSaysIfMoreWait() throws Exception {
    TestFederate a = join("A");
    List<String> seen = new ArrayList<>();
    a.hook = seen::add;
    a.rti.registerFederationSynchronizationPoint("p", null);
    assertThat(seen).isEmpty();

    assertThat(a.rti.evokeCallback(0)).isTrue();
    assertThat(seen).hasSize(1);
    assertThat(a.rti.evokeCallback(0)).isFalse();
    assertThat(a.rti.evokeCallback(0.001)).isFalse();
    assertThat(seen).hasSize(2);

    a.rti.registerFederationSynchronizationPoint("q", null);
    assertThat(a.rti.evokeMultipleCallbacks(0, 3600)).isFalse();
    assertThat(seen).hasSize(4);
  }

  @Test
  void aLongEvokeEndsWithTheCallbackAndLetsOtherThreadsCall() throws Exception {
    TestFederate a = join("A");
    var evoke = new java.util.concurrent.FutureTask<>(() -> a.rti.evokeCallback(3600));
    new Thread(evoke).start();

    assertThat(a.rti.getFederateName(a.handle)).isEqualTo("A");
    a.advance(1);

    assertThat(evoke.get()).isFalse();
    expect(a, "timeAdvanceGrant @1");
  }

  @Test
  void anInterruptEndsAnEvokeButNeitherACallNorTheConnection() throws Exception {
    TestFederate a = join("A");
    Thread.currentThread().interrupt();

    assertThat(a.rti.evokeCallback(3600)).isFalse();
    assertThat(a.rti.evokeMultipleCallbacks(3600, 3600)).isFalse();
    assertThat(a.rti.getFederateName(a.handle)).isEqualTo("A");

    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void disabledCallbacksWaitAndNoneIsLost() throws Exception {
    TestFederate a = join("A");
    a.rti.disableCallbacks();
    a.advance(1);
    a.sync();

    assertThat(a.rti.evokeCallback(0.001)).isFalse();
    assertThat(a.arguments).isEmpty();
    a.rti.enableCallbacks();
    expect(a, "timeAdvanceGrant @1");
  }

  @Test
  void immediateCallbacksComeUnaskedAndMayMakeCalls() throws Exception {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    TestFederate a = immediate("A", lines);
    a.hook =
        line -> {
          lines.add(line);
          if (line.startsWith("announce")) {
            a.rti.synchronizationPointAchieved("p");
          }
        };
    a.rti.disableCallbacks();
    join("B").rti.registerFederationSynchronizationPoint("p", null, only(a));
    a.sync();
    assertThat(lines).isEmpty();

    a.rti.enableCallbacks();

    assertThat(lines.take()).isEqualTo("announceSynchronizationPoint p");
    assertThat(lines.take()).isEqualTo("federationSynchronized p []");
  }

  @Test
  void anImmediateFederateKeepsStepFromItsOwnThread() throws Exception {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    TestFederate a = immediate("A", lines);
    a.rti.enableTimeRegulation(a.interval(1));
    assertThat(lines.take()).isEqualTo("timeRegulationEnabled @0");
    for (int time = 1; time <= 500; time++) {
      a.advance(time);
      assertThat(lines.take()).isEqualTo("timeAdvanceGrant @" + time);
    }
  }

  @Test
  void someCallsAreNotAllowedInACallback() throws Exception {
    TestFederate a = join("A");
    List<org.junit.jupiter.api.function.Executable> forbidden =
        List.of(
            () -> a.rti.evokeCallback(0),
            () -> a.rti.evokeMultipleCallbacks(0, 0),
            () -> a.rti.resignFederationExecution(ResignAction.NO_ACTION),
            () -> a.rti.joinFederationExecution("t", FEDERATION),
            () -> a.rti.connect(a.ambassador(), CallbackModel.HLA_EVOKED),
            a.rti::disconnect);
    a.hook =
        line ->
            forbidden.forEach(call -> assertThrows(CallNotAllowedFromWithinCallback.class, call));
    a.advance(1);
    expect(a, "timeAdvanceGrant @1");
  }

  @Test
  void aCallbackThatThrowsIsHeardOfAndLaterOnesStillCome() throws Exception {
    TestFederate a = join("A");
    RuntimeException bug = new IllegalStateException("bug");
    a.hook =
        line -> {
          if (line.startsWith("synchronizationPointReg")) {
            throw bug;
          }
          throw new FederateInternalError("for the executive's log");
        };
    a.rti.registerFederationSynchronizationPoint("p", null);

    assertThatThrownBy(() -> a.rti.evokeCallback(0))
        .isInstanceOf(RTIinternalError.class)
        .hasCause(bug);
    expect(a, "synchronizationPointRegistrationSucceeded p", "announceSynchronizationPoint p");
  }

  @Test
  @SuppressWarnings("rawtypes")
  void aFederateThatOverridesOnlyTheShortFormsGetsThem() throws Exception {
    List<String> seen = new ArrayList<>();
    TestFederate a = unconnected();
    a.rti.connect(
        new NullFederateAmbassador() {
          @Override
          public void discoverObjectInstance(
              ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
            seen.add(name);
          }

          @Override
          public void receiveInteraction(
              InteractionClassHandle kind,
              ParameterHandleValueMap values,
              byte[] tag,
              OrderType sent,
              TransportationTypeHandle transport,
              LogicalTime time,
              OrderType received,
              SupplementalReceiveInfo info) {
            seen.add(sent.name());
          }
        },
        CallbackModel.HLA_EVOKED,
        settings());
    join(a, "A").subscribe("Signal").subscribe("Light", "colour");
    TestFederate b = join("B").publish("Signal").publish("Light", "colour").regulating(1);

    b.sendAt(1, "Signal");
    b.register("Light", "light");
    a.sync();
    a.rti.evokeMultipleCallbacks(0, 3600);

    assertThat(seen).containsExactly("TIMESTAMP", "light");
  }

  private static FederateHandleSet only(TestFederate federate) throws RTIexception {
    FederateHandleSet set = federate.rti.getFederateHandleSetFactory().create();
    set.add(federate.handle);
    return set;
  }
}
