package tactus.core.management;

import static org.assertj.core.api.Assertions.assertThat;
import static tactus.core.management.Stage.FEDERATE;
import static tactus.core.management.Stage.handle;
import static tactus.core.management.Stage.number;
import static tactus.core.management.Stage.text;
import static tactus.core.management.Stage.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.OrderType;
import tactus.core.fedpro.ResignAction;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.support.Peer;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

/** The MOM's HLA 4 forms and its clock. The manager has the handle 1, and the ship 2. */
class ManagementTest {
  private final Stage stage = new Stage("");
  private final Peer manager = stage.join("manager", Edition.HLA4);
  private final Peer ship = stage.join("ship", Edition.HLA4);

  @Test
  void everyAttributeOfTheMimHasAValue() {
    for (String className : List.of(FEDERATE, "HLAmanager.HLAfederation")) {
      String[] names =
          stage.model.objectClass(className).attributes().stream()
              .map(Attribute::name)
              .filter(name -> name.startsWith("HLA"))
              .toArray(String[]::new);
      assertThat(stage.ask(manager, className, names))
          .isNotEmpty()
          .allSatisfy(values -> assertThat(values).containsOnlyKeys(names));
    }
  }

  @Test
  void everyInteractionOfTheMimIsAnsweredWhateverItsParametersHold() {
    manager.ok(
        "subscribeInteractionClassRequest { interactionClass ? }", stage.interaction("HLAmanager"));
    stage.hear(manager, "MOMexception");
    List<InteractionClass> commands =
        stage.model.interactionClasses().stream()
            .filter(each -> each.name().matches(".*\\.HLA(adjust|request|service)\\.\\w+"))
            .toList();
    assertThat(commands.size()).isGreaterThan(50);
    Random random = new Random(1);
    List<String> values =
        List.of(
            "",
            "00",
            number(0),
            number(1),
            number(-1),
            number(Integer.MAX_VALUE),
            handle(0),
            handle(2),
            handle(1 << 30),
            time(-1),
            time(3),
            text("a"),
            number(1) + handle(1),
            number(-2) + handle(1));
    for (InteractionClass type : commands) {
      stage.send(manager, type, List.of());
      assertThat(stage.take(manager)).as(type.name()).hasSize(1);
      for (int i = 0; i < 20 && !type.name().endsWith("HLAresignFederationExecution"); i++) {
        List<String> parameters = new ArrayList<>();
        type.parameters()
            .forEach(
                each ->
                    parameters.addAll(
                        List.of(
                            each.name(),
                            each.name().equals("HLAfederate")
                                ? handle(2)
                                : values.get(random.nextInt(values.size())))));
        stage.send(manager, type, parameters);
      }
      manager.takeCallbacks();
    }
  }

  @Test
  void periodicValuesKeepToTheirPeriod() {
    stage.watch(manager, FEDERATE, "HLAfederateName", "HLAlogicalTime");
    stage.pass(5000);
    stage.tell(manager, 2, "HLAadjust.HLAsetTiming", "HLAreportPeriod", number(2));
    stage.pass(1900);
    assertThat(stage.take(manager)).isEmpty();
    stage.pass(200);
    assertThat(stage.take(manager)).containsExactly(Map.of("HLAlogicalTime", time(0)));
    stage.pass(1900);
    stage.pass(60_000);
    assertThat(stage.take(manager)).hasSize(2);
    stage.tell(
        manager,
        2,
        "HLAadjust.HLAsetTiming.Politely",
        "HLAreportPeriod",
        number(0),
        "please",
        "01");
    stage.pass(60_000);
    assertThat(stage.take(manager)).isEmpty();
  }

  @Test
  void wallTimeIsSplitBetweenTheStatesSinceTheLastUpdate() {
    manager.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(1));
    ship.ok("enableTimeConstrainedRequest {}");
    stage.pass(30);
    ship.ok("timeAdvanceRequestRequest { time ? }", Times.time(5));
    stage.pass(500);
    manager.ok("timeAdvanceRequestRequest { time ? }", Times.time(5));
    stage.pass(7);
    assertThat(stage.ask(manager, FEDERATE, "HLAtimeGrantedTime", "HLAtimeAdvancingTime").get(1))
        .isEqualTo(Map.of("HLAtimeGrantedTime", number(37), "HLAtimeAdvancingTime", number(500)));
    stage.pass(4);
    assertThat(stage.ask(manager, FEDERATE, "HLAtimeGrantedTime", "HLAtimeAdvancingTime").get(1))
        .isEqualTo(Map.of("HLAtimeGrantedTime", number(4), "HLAtimeAdvancingTime", number(0)));
  }

  @Test
  void eachEditionHasItsOwnEncodings() {
    Peer evolved = stage.join("old", Edition.EVOLVED);
    for (Peer each : List.of(manager, evolved)) {
      stage.watch(each, FEDERATE, "HLAautomaticResignAction");
      stage.hear(each, "UpdatesSent");
    }
    stage.tell(manager, 2, "HLAadjust.HLAsetSwitches", "HLAautomaticResignAction", number(1));
    stage.tell(manager, 2, "HLArequest.HLArequestUpdatesSent");
    assertThat(
            ship.ok("getAutomaticResignDirectiveRequest {}")
                .getGetAutomaticResignDirectiveResponse()
                .getResult())
        .isEqualTo(ResignAction.DELETE_OBJECTS);
    assertThat(stage.take(manager))
        .startsWith(
            Map.of("HLAautomaticResignAction", number(1)),
            Map.of(
                "HLAfederate",
                handle(2),
                "HLAtransportation",
                handle(1),
                "HLAupdateCounts",
                number(0)));
    assertThat(stage.take(evolved))
        .startsWith(
            Map.of("HLAautomaticResignAction", number(2)),
            Map.of(
                "HLAfederate",
                handle(2),
                "HLAtransportation",
                text("HLAreliable"),
                "HLAupdateCounts",
                number(0)));
  }

  @Test
  void orderAndTransportationAreReadAs2025HasThem() {
    String hail = handle(Handles.of(stage.interaction("Hail")));
    ship.ok("publishInteractionClassRequest { interactionClass ? }", stage.interaction("Hail"));
    ship.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(1));
    manager.ok(
        "subscribeInteractionClassRequest { interactionClass ? }", stage.interaction("Hail"));
    stage.tell(
        manager,
        2,
        "HLAservice.HLAchangeInteractionOrderType",
        "HLAinteractionClass",
        hail,
        "HLAsendOrder",
        number(2));
    stage.tell(
        manager,
        2,
        "HLAservice.HLArequestInteractionTransportationTypeChange",
        "HLAinteractionClass",
        hail,
        "HLAtransportation",
        handle(2));
    manager.takeCallbacks();
    ship.ok(
        "sendInteractionWithTimeRequest { interactionClass ? time ? }",
        stage.interaction("Hail"),
        Times.time(4));
    var received = manager.takeCallbacks().get(0).getReceiveInteractionWithTime();
    assertThat(received.getSentOrderType()).isEqualTo(OrderType.TIMESTAMP);
    assertThat(received.getTransportationType()).isEqualTo(Handles.transportation(2));
  }

  @Test
  void directedInteractionsAreDeclaredCountedAndReported() {
    String shipClass = handle(Handles.of(stage.objectClass("Ship")));
    String hail = handle(Handles.of(stage.interaction("Hail")));
    String[] declaration = {
      "HLAobjectClass", shipClass, "HLAinteractionClassList", number(1) + hail
    };
    ship.ok(
        "publishObjectClassAttributesRequest { objectClass ? attributes ? }",
        stage.objectClass("Ship"),
        stage.attributes("Ship", "speed"));
    ship.ok("registerObjectInstanceRequest { objectClass ? }", stage.objectClass("Ship"));
    stage.watch(manager, "Ship", "speed");
    stage.tell(manager, 1, "HLAservice.HLApublishObjectClassDirectedInteractions", declaration);
    stage.tell(manager, 2, "HLAservice.HLAsubscribeObjectClassDirectedInteractions", declaration);
    manager.ok(
        "sendDirectedInteractionRequest { interactionClass ? objectInstance ? }",
        stage.interaction("Hail"),
        Handles.objectInstance(1));
    assertThat(
            stage.ask(
                manager,
                FEDERATE,
                "HLAdirectedInteractionsSent",
                "HLAdirectedInteractionsReceived"))
        .containsExactly(
            Map.of(
                "HLAdirectedInteractionsSent",
                number(1),
                "HLAdirectedInteractionsReceived",
                number(0)),
            Map.of(
                "HLAdirectedInteractionsSent",
                number(0),
                "HLAdirectedInteractionsReceived",
                number(1)));

    List.of("Publication", "Subscription", "sSent", "sReceived")
        .forEach(topic -> stage.hear(manager, "DirectedInteraction" + topic));
    stage.tell(manager, 1, "HLArequest.HLArequestDirectedInteractionsSent");
    stage.tell(manager, 2, "HLArequest.HLArequestDirectedInteractionsReceived");
    String once = number(1) + hail + number(1);
    assertThat(stage.take(manager))
        .extracting(each -> each.get("HLAinteractionCounts"))
        .containsExactly(once, number(0), once, number(0));
    stage.tell(manager, 1, "HLArequest.HLArequestPublications");
    stage.tell(manager, 2, "HLArequest.HLArequestSubscriptions");
    assertThat(stage.take(manager))
        .hasSize(2)
        .allSatisfy(
            each ->
                assertThat(each)
                    .containsEntry("HLAobjectClass", shipClass)
                    .containsEntry("HLAinteractionClassList", number(1) + hail));

    stage.tell(manager, 1, "HLAservice.HLAunpublishObjectClassDirectedInteractions", declaration);
    stage.tell(manager, 2, "HLAservice.HLAunsubscribeObjectClassDirectedInteractions", declaration);
    stage.tell(manager, 1, "HLArequest.HLArequestPublications");
    stage.tell(manager, 2, "HLArequest.HLArequestSubscriptions");
    assertThat(stage.take(manager))
        .extracting(each -> each.get("HLAnumberOfClasses"))
        .containsExactly(number(0), number(0));
  }

  @Test
  void aServiceReportHasTypedAndPaddedArguments() {
    stage.hear(manager, "ServiceInvocation");
    stage.tell(manager, 2, "HLAadjust.HLAsetSwitches", "HLAserviceReporting", number(1));
    ship.ok("getFederateHandleRequest { federateName: 'manager' }");
    assertThat(stage.take(manager))
        .containsExactly(
            Map.of(
                "HLAfederate",
                handle(2),
                "HLAservice",
                text("GetFederateHandle"),
                "HLAserviceType",
                "0006",
                "HLAsuccessIndicator",
                number(1),
                "HLAsuppliedArguments",
                number(1) + number(53) + text("federateName") + text("\"manager\""),
                "HLAreturnedArgument",
                number(15) + text("result") + text("\"1\""),
                "HLAexception",
                text(""),
                "HLAserialNumber",
                number(0)));
    ship.ok("setExceptionReportingSwitchRequest { value: true }");
    assertThat(stage.take(manager).get(0))
        .containsEntry(
            "HLAsuppliedArguments", number(1) + number(6) + text("value") + "0000" + text("true"))
        .containsEntry("HLAreturnedArgument", number(34) + text("") + text("null"));
  }

  @Test
  void everyCallIsReportedEvenIfEmpty() {
    ship.ok("setServiceReportingSwitchRequest { value: true }");
    ship.ok("setSendServiceReportsToFileSwitchRequest { value: true }");
    stage.hear(manager, "ServiceInvocation");
    for (var field : CallRequest.getDescriptor().getOneofs().get(0).getFields()) {
      // The rest need no membership, end the reports, or fail for want of a time before they are
      // calls.
      if (field.getNumber() > CallRequest.RESIGNFEDERATIONEXECUTIONREQUEST_FIELD_NUMBER
          && !field
              .getName()
              .matches(
                  "set.*ServiceReport.*|.*(With|And)Time.*|(timeAdvance|nextMessage|flushQueue).*")) {
        stage.environment.serviceReports.clear();
        ship.call(field.getName() + " {}");
        assertThat(stage.environment.serviceReports).as(field.getName()).isNotEmpty();
        for (Peer each : List.of(ship, manager)) {
          each.call("abortFederationSaveRequest {}");
        }
      }
    }
    assertThat(stage.take(manager)).isEmpty();
  }

  @Test
  void aReportFileThatCannotBeWrittenIsLoggedOnce() {
    stage.environment.diskIsFull = true;
    ship.ok("setServiceReportingSwitchRequest { value: true }");
    ship.ok("setSendServiceReportsToFileSwitchRequest { value: true }");
    ship.ok("queryGALTRequest {}");
    assertThat(stage.environment.warnings)
        .singleElement()
        .asString()
        .contains("'ship'", "the disk is full");
  }

  @Test
  void aSwitchInTheFomCostsTheFastPathOnlyOnceSomeoneListens() {
    Stage reported =
        new Stage("<serviceReporting isEnabled='true'/><exceptionReporting isEnabled='true'/>");
    Peer fast = new Peer(reported.directory).open();
    fast.ok("connectRequest {} wantedExtensions { extensions: FAST_PATH }");
    reported.join("fast", fast);
    Peer listener = reported.join("listener", Edition.HLA4);
    listener.ok("setServiceReportingSwitchRequest { value: false }");
    reported.watch(listener, FEDERATE, "HLAtimeManagerState");
    listener.ok(
        "subscribeInteractionClassRequest { interactionClass ? }",
        reported.interaction("HLAinteractionRoot"));
    assertThat(fast.takeCallbacks()).noneMatch(CallbackRequest::hasMirrorRevoked);
    reported.hear(listener, "ServiceInvocation");
    assertThat(fast.takeCallbacks()).anyMatch(CallbackRequest::hasMirrorRevoked);
    reported.join("late", Edition.HLA4);
    assertThat(reported.take(listener))
        .extracting(each -> each.get("HLAservice"))
        .containsExactly(text("JoinFederationExecution"));
  }

  @Test
  void aFederateThatIsResignedStaysConnected() {
    stage.tell(manager, 2, "HLAservice.HLAresignFederationExecution", "HLAresignAction", number(0));
    assertThat(ship.takeCallbacks()).singleElement().matches(CallbackRequest::hasFederateResigned);
    assertThat(ship.call("queryGALTRequest {}").getExceptionData().getExceptionName())
        .isEqualTo("FederateNotExecutionMember");
    assertThat(stage.directory.members("f").getFederationExecutionMemberInformationCount()).isOne();
    stage.join("ship", ship);
    stage.tell(ship, 3, "HLAservice.HLAresignFederationExecution", "HLAresignAction", number(5));
    assertThat(ship.takeCallbacks()).anyMatch(CallbackRequest::hasFederateResigned);
  }

  @Test
  void aLostFederateIsReportedBeforeTheGrantThatItsLossAllows() {
    stage.hear(manager, "FederateLost");
    ship.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(1));
    ship.ok("timeAdvanceRequestRequest { time ? }", Times.time(7));
    manager.ok("enableTimeConstrainedRequest {}");
    manager.ok("timeAdvanceRequestRequest { time ? }", Times.time(20));
    ship.session.linkClosed();
    assertThat(manager.callbacks).last().matches(CallbackRequest::hasTimeAdvanceGrant);
    assertThat(stage.take(manager))
        .containsExactly(
            Map.of(
                "HLAfederate",
                handle(2),
                "HLAfederateName",
                text("ship"),
                "HLAtimeStamp",
                time(7),
                "HLAfaultDescription",
                text("its connection closed")));
  }

  @Test
  void anAttributeThatAFomAddsIsTheFederatesToOwn() {
    stage.watch(manager, FEDERATE, "HLAfederateName", "mood");
    stage.watch(ship, FEDERATE, "HLAfederateName");
    ObjectInstanceHandle own =
        ship.ok("getObjectInstanceHandleRequest { objectInstanceName: 'HLAfederate2' }")
            .getGetObjectInstanceHandleResponse()
            .getResult();
    AttributeHandleSet mood = stage.attributes(FEDERATE, "mood");
    ship.ok(
        "publishObjectClassAttributesRequest { objectClass ? attributes ? }",
        stage.objectClass(FEDERATE),
        mood);
    ship.ok(
        "attributeOwnershipAcquisitionIfAvailableRequest { objectInstance ? desiredAttributes ? }",
        own,
        mood);
    ship.ok(
        "updateAttributeValuesRequest { objectInstance ? attributeValues { attributeHandleValue { attributeHandle ? value: 'a' } } }",
        own,
        mood.getAttributeHandle(0));
    assertThat(stage.take(manager)).containsExactly(Map.of("mood", "61"));
    ship.ok("resignFederationExecutionRequest { resignAction: UNCONDITIONALLY_DIVEST_ATTRIBUTES }");
    assertThat(manager.takeCallbacks()).last().matches(CallbackRequest::hasRemoveObjectInstance);
  }

  @Test
  void aPublisherIsAdvisedThatTheRtiSubscribes() {
    manager.ok("setInteractionRelevanceAdvisorySwitchRequest { value: true }");
    stage.tell(manager, 2, "HLArequest.HLArequestPublications");
    assertThat(manager.takeCallbacks())
        .singleElement()
        .matches(CallbackRequest::hasTurnInteractionsOn);
  }

  @Test
  void periodsAndSerialNumbersGoOnInAnotherExecutive() {
    stage.watch(manager, FEDERATE, "HLAlogicalTime");
    stage.hear(manager, "ServiceInvocation");
    stage.tell(manager, 2, "HLAadjust.HLAsetTiming", "HLAreportPeriod", number(1));
    stage.tell(manager, 2, "HLAadjust.HLAsetServiceReporting", "HLAreportingState", number(1));
    manager.ok("requestFederationSaveRequest { label: 'noon' }");
    for (Peer each : List.of(ship, manager)) {
      each.ok("federateSaveBegunRequest {}");
      each.ok("federateSaveCompleteRequest {}");
    }

    Stage later = new Stage("");
    later.environment.saves.putAll(stage.environment.saves);
    Peer newShip = later.join("ship", Edition.HLA4);
    Peer newManager = later.join("manager", Edition.HLA4);
    newShip.ok("requestFederationRestoreRequest { label: 'noon' }");
    newShip.ok("federateRestoreCompleteRequest {}");
    newManager.ok("federateRestoreCompleteRequest {}");
    List<Map<String, String>> reports = later.take(newManager);
    assertThat(reports)
        .extracting(each -> each.get("HLAserialNumber"))
        .containsExactly(number(0), number(1), number(2), number(3));
    assertThat(reports.get(3)).containsEntry("HLAservice", text("FederationRestored"));
    later.pass(1000);
    assertThat(later.take(newManager)).containsExactly(Map.of("HLAlogicalTime", time(0)));
  }
}
