package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class SaveServicesTest extends ServiceTest {
  private TestFederate a;
  private TestFederate b;

  @BeforeEach
  void twoFederates() throws Exception {
    a = join("A").publish("Signal");
    b = join("B").subscribe("Signal");
  }

  private List<String> statuses(TestFederate asker) throws RTIexception {
    asker.rti.queryFederationSaveStatus();
    asker.await("federationSaveStatusResponse");
    var pairs =
        (FederateHandleSaveStatusPair[]) asker.arguments.get("federationSaveStatusResponse").get(0);
    return Stream.of(pairs).map(pair -> pair.status.name()).toList();
  }

  @Test
  void aSaveGoesThroughItsStatesAndRulesOutOtherCalls() throws Exception {
    assertThat(statuses(a)).containsOnly("NO_SAVE_IN_PROGRESS");
    assertThrows(SaveNotInitiated.class, a.rti::federateSaveBegun);
    assertThrows(SaveNotInProgress.class, a.rti::abortFederationSave);
    a.rti.requestFederationSave("s");
    expect(a, "initiateFederateSave s");
    expect(b, "initiateFederateSave s");
    assertThrows(FederateHasNotBegunSave.class, a.rti::federateSaveComplete);
    a.rti.federateSaveBegun();
    assertThat(statuses(b)).containsExactly("FEDERATE_SAVING", "FEDERATE_INSTRUCTED_TO_SAVE");
    a.rti.federateSaveComplete();
    assertThat(statuses(b)).first().isEqualTo("FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE");

    assertEachDeclaredServiceRaises(SaveInProgress.class);
    assertThrows(SaveInProgress.class, () -> join("Late"));
    assertThat(a.rti.getFederateName(b.handle)).isEqualTo("B");
    b.rti.federateSaveBegun();
    b.rti.federateSaveComplete();

    expect(a, "federationSaved");
    a.send("Signal");
    expect(b, "federationSaved", "receiveInteraction Signal []");
  }

  /** And no service raises it that does not declare it, which would abort a C++ federate. */
  private void assertEachDeclaredServiceRaises(Class<? extends Exception> expected)
      throws Exception {
    Map<Class<?>, Object> samples =
        Map.of(
            boolean.class, true,
            LogicalTime.class, a.time(1),
            LogicalTimeInterval.class, a.interval(1),
            Set.class, Set.of("n"),
            RangeBounds.class, new RangeBounds(0, 1),
            AttributeSetRegionSetPairList.class,
                a.rti.getAttributeSetRegionSetPairListFactory().create(0));
    for (Method service : RTIambassador.class.getMethods()) {
      if (service
          .getName()
          .matches(
              "(dis)?connect|evoke.*|.*Callbacks|(join|resign|create|destroy|list)Fed.*|abort.*")) {
        continue;
      }
      boolean declared = List.of(service.getExceptionTypes()).contains(expected);
      if (!declared && service.getName().matches("federate(Save|Restore).*|queryFederation.*")) {
        continue;
      }
      Object[] arguments = Stream.of(service.getParameterTypes()).map(samples::get).toArray();
      Throwable thrown =
          org.assertj.core.api.Assertions.catchThrowable(() -> service.invoke(a.rti, arguments));
      assertThat(thrown != null && expected.isInstance(thrown.getCause()))
          .as("%s", service)
          .isEqualTo(declared);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FEDERATE_REPORTED_FAILURE_DURING_SAVE",
        "SAVE_ABORTED",
        "FEDERATE_RESIGNED_DURING_SAVE"
      })
  void aSaveCanFailAndLeavesNothingToRestore(String reason) throws Exception {
    a.rti.requestFederationSave("s");
    b.await("initiateFederateSave");
    a.rti.federateSaveBegun();
    switch (reason) {
      case "SAVE_ABORTED" -> a.rti.abortFederationSave();
      case "FEDERATE_RESIGNED_DURING_SAVE" ->
          a.rti.resignFederationExecution(ResignAction.NO_ACTION);
      default -> a.rti.federateSaveNotComplete();
    }

    // B has not heard yet, and is not punished for carrying on.
    b.rti.federateSaveBegun();
    b.rti.federateSaveComplete();

    expect(b, "federationNotSaved " + reason);
    b.rti.requestFederationRestore("s");
    expect(b, "requestFederationRestoreFailed s");
  }

  @Test
  void aTimedSaveComesAfterTheMessagesUpToItsTimeAndBeforeTheGrant() throws Exception {
    a.regulating(1);
    b.constrained();
    a.sendAt(5, "Signal", "from=at");
    a.sendAt(6, "Signal", "from=after");
    a.rti.requestFederationSave("s", a.time(5));
    b.rti.nextMessageRequest(b.time(100));
    expect(b);
    expect(a);

    a.advance(10);
    expect(
        b,
        "receiveInteraction Signal [from=at] TIMESTAMP @5 TIMESTAMP",
        "initiateFederateSave s @5");
    expect(a, "timeAdvanceGrant @10", "initiateFederateSave s @5");
    finishSave(a, b);
    expect(b, "timeAdvanceGrant @5");

    b.advance(8);
    expect(
        b, "receiveInteraction Signal [from=after] TIMESTAMP @6 TIMESTAMP", "timeAdvanceGrant @8");
    restore("s", a, b);
    expect(b, "timeAdvanceGrant @5");
    b.advance(8);
    expect(
        b, "receiveInteraction Signal [from=after] TIMESTAMP @6 TIMESTAMP", "timeAdvanceGrant @8");
  }

  @Test
  void aTimedSaveNeedsATimeThatAllCanStillReach() throws Exception {
    assertThrows(FederateUnableToUseTime.class, () -> a.rti.requestFederationSave("s", a.time(5)));
    a.regulating(2).advance(4);
    take(a);
    assertThrows(LogicalTimeAlreadyPassed.class, () -> a.rti.requestFederationSave("s", a.time(3)));
    assertThrows(InvalidLogicalTime.class, () -> a.rti.requestFederationSave("s", a.time(5)));
  }

  @Test
  void whatWasSentBeforeHearingOfASaveIsInThatSave() throws Exception {
    b.rti.requestFederationSave("s");
    b.await("initiateFederateSave");
    if (!extensions) {
      assertThrows(SaveInProgress.class, () -> a.send("Signal"));
      return;
    }
    a.send("Signal", "from=crossing");
    a.advance(3);
    expect(b);
    expect(a, "initiateFederateSave s");

    finishSave(a, b);
    for (int i = 0; i < 2; i++) {
      expect(b, "receiveInteraction Signal [from=crossing]");
      expect(a, "timeAdvanceGrant @3");
      restore("s", a, b);
    }
  }

  @Test
  void aRestoreGoesThroughItsStatesAndRulesOutOtherCalls() throws Exception {
    save("s", a, b);
    assertThrows(RestoreNotRequested.class, a.rti::federateRestoreComplete);
    assertThrows(RestoreNotInProgress.class, a.rti::abortFederationRestore);
    a.rti.unpublishInteractionClass(a.interaction("Signal"));

    a.rti.requestFederationRestore("s");
    expect(
        a,
        "requestFederationRestoreSucceeded s",
        "federationRestoreBegun",
        "initiateFederateRestore s A #" + a.handle);
    a.rti.federateRestoreComplete();
    a.rti.queryFederationRestoreStatus();
    a.await("federationRestoreStatusResponse");
    assertThat((FederateRestoreStatus[]) a.arguments.get("federationRestoreStatusResponse").get(0))
        .extracting(status -> status.postRestoreHandle + " " + status.status)
        .containsExactly(
            a.handle + " FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE",
            b.handle + " FEDERATE_RESTORING");
    assertEachDeclaredServiceRaises(RestoreInProgress.class);
    b.await("initiateFederateRestore");
    b.rti.federateRestoreComplete();

    expect(a, "federationRestored");
    a.send("Signal");
    expect(b, "federationRestored", "receiveInteraction Signal []");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FEDERATE_REPORTED_FAILURE_DURING_RESTORE",
        "RESTORE_ABORTED",
        "FEDERATE_RESIGNED_DURING_RESTORE"
      })
  void aFailedRestoreLeavesAllAsItWas(String reason) throws Exception {
    save("s", a, b);
    b.advance(7);
    b.rti.requestFederationRestore("s");
    b.await("initiateFederateRestore");
    switch (reason) {
      case "RESTORE_ABORTED" -> a.rti.abortFederationRestore();
      case "FEDERATE_RESIGNED_DURING_RESTORE" ->
          a.rti.resignFederationExecution(ResignAction.NO_ACTION);
      default -> a.rti.federateRestoreNotComplete();
    }
    b.rti.federateRestoreComplete();

    expect(b, "federationNotRestored " + reason);
    assertThat((Object) b.rti.queryLogicalTime()).isEqualTo(b.time(7));
  }

  @Test
  void anAwaitedSaveCannotBreakIntoARestore() throws Exception {
    save("s", a, b);
    b.constrained();
    a.regulating(1).rti.requestFederationSave("later", a.time(5));
    a.rti.requestFederationRestore("s");
    a.await("initiateFederateRestore");

    assertThrows(SaveNotInProgress.class, a.rti::abortFederationSave);

    expect(a);
    assertThrows(RestoreInProgress.class, () -> a.send("Signal"));
  }

  @Test
  void aRestoreNeedsAsManyFederatesOfEachType() throws Exception {
    save("s", a, b);
    TestFederate extra = join("Extra");
    a.rti.requestFederationRestore("s");
    b.rti.resignFederationExecution(ResignAction.NO_ACTION);
    extra.rti.resignFederationExecution(ResignAction.NO_ACTION);
    extra.rti.joinFederationExecution("B", "another type", FEDERATION);
    a.rti.requestFederationRestore("s");
    expect(a, "requestFederationRestoreFailed s", "requestFederationRestoreFailed s");
  }
}
