package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.FederateId;

class FederationServicesTest extends ServiceTest {
  @Test
  void createsListsAndDestroys() throws Exception {
    TestFederate a = connect();
    a.rti.createFederationExecution("one", fom("traffic.xml"));
    a.rti.createFederationExecution("two", new URL[] {fom("weather.fed")}, "HLAinteger64Time");
    a.rti.createFederationExecution("three", new URL[] {fom("weather.fed"), fom("traffic.xml")});
    a.rti.destroyFederationExecution("three");

    a.take();

    assertThat(a.arguments.get("reportFederationExecutions"))
        .containsExactly(
            Set.of(
                new FederationExecutionInformation("one", "HLAfloat64Time"),
                new FederationExecutionInformation("two", "HLAinteger64Time")));
    assertThrows(
        FederationExecutionAlreadyExists.class,
        () -> a.rti.createFederationExecution("one", fom("weather.fed")));
    assertThrows(
        FederationExecutionDoesNotExist.class, () -> a.rti.destroyFederationExecution("three"));
  }

  @Test
  void aCreateThatFailsSaysWhyAndLeavesNothing() throws Exception {
    RTIambassador rti = connect().rti;
    URL missing = Path.of("no such file.xml").toUri().toURL();
    URL[] good = {fom("traffic.xml")};

    assertThatThrownBy(() -> rti.createFederationExecution("f", missing))
        .isInstanceOf(CouldNotOpenFDD.class)
        .hasMessageContaining("file.xml");
    assertThatThrownBy(() -> rti.createFederationExecution("f", fom("broken.xml")))
        .isInstanceOf(ErrorReadingFDD.class)
        .hasMessageContainingAll("broken.xml", "3");
    assertThatThrownBy(
            () ->
                rti.createFederationExecution(
                    "f", new URL[] {fom("traffic.xml"), fom("conflict.xml")}))
        .isInstanceOf(InconsistentFDD.class)
        .hasMessageContainingAll("traffic.xml", "conflict.xml", "colour");
    assertThrows(CouldNotOpenFDD.class, () -> rti.createFederationExecution("f", (URL) null));
    assertThrows(CouldNotOpenFDD.class, () -> rti.createFederationExecution("f", new URL[0]));
    assertThrows(
        CouldNotCreateLogicalTimeFactory.class,
        () -> rti.createFederationExecution("f", good, "Sundial"));
    assertThrows(CouldNotOpenMIM.class, () -> rti.createFederationExecution("f", good, missing));
    assertThrows(
        ErrorReadingMIM.class,
        () -> rti.createFederationExecution("f", good, fom("broken.xml"), ""));
    assertThrows(
        DesignatorIsHLAstandardMIM.class,
        () -> rti.createFederationExecution("f", good, URI.create("file:HLAstandardMIM").toURL()));
    assertThrows(
        FederationExecutionDoesNotExist.class, () -> rti.joinFederationExecution("t", "f"));
  }

  @Test
  void everyFormOfCreateAndJoinWorks() throws Exception {
    TestFederate a = connect();
    URL[] traffic = {fom("traffic.xml")};
    a.rti.createFederationExecution("one", traffic, fom("weather.fed"));
    a.rti.createFederationExecution("two", traffic, fom("weather.fed"), "HLAinteger64Time");

    a.rti.joinFederationExecution("t", "two", new URL[] {fom("switches.xml")});

    assertThat(a.rti.getTimeFactory().getName()).isEqualTo("HLAinteger64Time");
    assertThat(a.rti.getInteractionClassName(a.interaction("Thunder"))).endsWith(".Thunder");
    assertThat(a.rti.getAutomaticResignDirective())
        .isEqualTo(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
  }

  @Test
  void membershipHasItsExceptions() throws Exception {
    TestFederate a = join("A");
    TestFederate b = connect();

    assertThrows(
        FederateNameAlreadyInUse.class, () -> b.rti.joinFederationExecution("A", "t", FEDERATION));
    assertThrows(
        FederateAlreadyExecutionMember.class, () -> a.rti.joinFederationExecution("t", FEDERATION));
    assertThrows(
        FederatesCurrentlyJoined.class, () -> b.rti.destroyFederationExecution(FEDERATION));
    assertThrows(FederateIsExecutionMember.class, a.rti::disconnect);
    assertThrows(InvalidResignAction.class, () -> a.rti.resignFederationExecution(null));
    assertThrows(
        FederateNotExecutionMember.class,
        () -> b.rti.resignFederationExecution(ResignAction.NO_ACTION));

    a.rti.resignFederationExecution(ResignAction.NO_ACTION);
    b.rti.destroyFederationExecution(FEDERATION);
  }

  @Test
  void federatesAreFoundByNameAndHandle() throws Exception {
    TestFederate a = join("Å ship");
    TestFederate b = connect();
    FederateHandle unnamed = b.rti.joinFederationExecution("t", FEDERATION);

    assertThat(b.rti.getFederateHandle("Å ship")).isEqualTo(a.handle);
    assertThat(a.rti.getFederateHandle(a.rti.getFederateName(unnamed))).isEqualTo(unnamed);
    assertThrows(NameNotFound.class, () -> a.rti.getFederateHandle("nobody"));
    assertThrows(InvalidFederateHandle.class, () -> a.rti.getFederateName(new FederateId(99)));
    b.rti.resignFederationExecution(ResignAction.NO_ACTION);
    assertThrows(FederateHandleNotKnown.class, () -> a.rti.getFederateName(unnamed));
  }

  @Test
  void aJoinerAddsModulesForAllAndNoHandleChanges() throws Exception {
    TestFederate a = join("A");
    InteractionClassHandle chat = a.interaction("Chat");
    assertThrows(NameNotFound.class, () -> a.interaction("Thunder"));
    TestFederate b = connect();
    assertThrows(
        InconsistentFDD.class,
        () -> b.rti.joinFederationExecution("t", FEDERATION, new URL[] {fom("conflict.xml")}));

    b.rti.joinFederationExecution("B", "t", FEDERATION, new URL[] {fom("weather.fed")});

    a.subscribe("Thunder");
    b.publish("Thunder").send("Thunder", "distance=3");
    expect(a, "receiveInteraction Thunder [distance=3]");
    assertThat(b.interaction("Chat")).isEqualTo(chat);
  }

  @Test
  void aRejoinedFederateStartsAfresh() throws Exception {
    TestFederate a = join("A").subscribe("Chat").publish("Signal").regulating(1);
    TestFederate b = join("B").publish("Chat");
    b.send("Chat", "text=never evoked");
    b.sync();
    a.advance(5);

    a.rti.resignFederationExecution(ResignAction.NO_ACTION);
    join(a, "A");

    expect(a);
    assertThat(a.rti.queryLogicalTime().isInitial()).isTrue();
    assertThrows(InteractionClassNotPublished.class, () -> a.send("Signal"));
  }

  @Test
  void federationsDoNotHearEachOther() throws Exception {
    TestFederate sender = join("A").publish("Chat");
    TestFederate near = join("B").subscribe("Chat");
    TestFederate far = connect();
    far.rti.createFederationExecution("Elsewhere", fom("traffic.xml"));
    far.rti.joinFederationExecution("A", "t", "Elsewhere");
    far.subscribe("Chat");

    sender.send("Chat", "text=hi");

    expect(near, "receiveInteraction Chat [text=hi] HLAbestEffort");
    expect(far);
    far.rti.resignFederationExecution(ResignAction.NO_ACTION);
    join(far, "C").subscribe("Chat");
    sender.send("Chat", "text=again");
    expect(far, "receiveInteraction Chat [text=again] HLAbestEffort");
  }

  @Test
  void aPointForAllWaitsForLateJoinersButNotForLeavers() throws Exception {
    TestFederate a = join("A");
    TestFederate b = join("B");
    a.rti.registerFederationSynchronizationPoint("go", bytes("tag"));
    expect(
        a, "synchronizationPointRegistrationSucceeded go", "announceSynchronizationPoint go tag");
    TestFederate late = join("Late");
    expect(late, "announceSynchronizationPoint go tag");

    a.rti.synchronizationPointAchieved("go");
    late.rti.synchronizationPointAchieved("go", false);
    expect(a);
    b.rti.resignFederationExecution(ResignAction.NO_ACTION);

    expect(a, "federationSynchronized go [#" + late.handle + "]");
    expect(late, "federationSynchronized go [#" + late.handle + "]");
    a.rti.registerFederationSynchronizationPoint("go", null);
    expect(late, "announceSynchronizationPoint go");
  }

  @Test
  void aPointForASetLeavesOthersOut() throws Exception {
    TestFederate a = join("A");
    TestFederate b = join("B");
    a.rti.registerFederationSynchronizationPoint("two", null, setOf(a, b.handle));
    TestFederate late = join("Late");

    assertThrows(
        SynchronizationPointLabelNotAnnounced.class,
        () -> a.rti.synchronizationPointAchieved("two"));
    b.rti.synchronizationPointAchieved("two");

    expect(a, "synchronizationPointRegistrationSucceeded two");
    expect(b, "announceSynchronizationPoint two", "federationSynchronized two []");
    expect(late);
  }

  @Test
  void aPointCanFailToRegister() throws Exception {
    TestFederate a = join("A");
    TestFederate gone = join("Gone");
    gone.rti.resignFederationExecution(ResignAction.NO_ACTION);
    a.rti.registerFederationSynchronizationPoint("p", null, setOf(a));
    a.take();

    a.rti.registerFederationSynchronizationPoint("p", null);
    a.rti.registerFederationSynchronizationPoint("q", null, setOf(a, a.handle, gone.handle));

    expect(
        a,
        "synchronizationPointRegistrationFailed p SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE",
        "synchronizationPointRegistrationFailed q SYNCHRONIZATION_SET_MEMBER_NOT_JOINED");
    assertThrows(
        InvalidFederateHandle.class,
        () ->
            a.rti.registerFederationSynchronizationPoint("r", null, setOf(a, new FederateId(99))));
  }

  /** Each service, with nulls for arguments, must fail on its connection before anything else. */
  @Test
  void everyServiceNeedsAConnectionAndThenAFederation() throws Exception {
    int checked = 0;
    for (TestFederate federate : List.of(unconnected(), connect())) {
      Class<?> expected = checked == 0 ? NotConnected.class : FederateNotExecutionMember.class;
      for (Method service : RTIambassador.class.getMethods()) {
        if (List.of(service.getExceptionTypes()).contains(expected)) {
          Object[] arguments =
              Stream.of(service.getParameterTypes())
                  .map(type -> type == boolean.class ? false : null)
                  .toArray();
          assertThatThrownBy(() -> service.invoke(federate.rti, arguments), "%s", service)
              .cause()
              .isInstanceOf(expected);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(300);
  }

  private static FederateHandleSet setOf(TestFederate maker, FederateHandle... handles)
      throws RTIexception {
    FederateHandleSet set = maker.rti.getFederateHandleSetFactory().create();
    set.addAll(List.of(handles));
    return set;
  }
}
