package tactus.core.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fom.Modules;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

/**
 * Federates that make random calls get the same answers and callbacks whether or not a manager
 * watches all they do, and the manager misses no report.
 */
class ManagementPropertiesTest {
  private static final int FEDERATES = 3;
  private static final String FOM = RandomCalls.FOM.formatted(false);
  private static final ObjectModel MODEL = Modules.merge(Modules.text("f.xml", FOM)).model();
  private static final InteractionClass REPORT =
      MODEL.interactionClass("HLAmanager.HLAfederate.HLAreport.HLAreportServiceInvocation");

  /** Returns the federates, and last the manager. */
  private static List<Peer> federation() {
    Directory directory = RandomCalls.createFederation(new TestEnvironment(), FOM);
    List<Peer> peers =
        Stream.generate(() -> Peer.connected(directory, "")).limit(FEDERATES + 1).toList();
    peers.forEach(peer -> peer.ok("joinFederationExecutionRequest { federationName: 'f' }"));
    for (Peer peer : peers.subList(0, FEDERATES)) {
      peer.ok("setServiceReportingSwitchRequest { value: true }");
      peer.ok("setExceptionReportingSwitchRequest { value: true }");
    }
    return peers;
  }

  @Property(tries = 5, seed = "11", shrinking = ShrinkingMode.OFF)
  void watchingChangesNothing(@ForAll long seed) {
    List<Peer> plain = federation();
    List<Peer> watched = federation();
    Peer manager = watched.get(FEDERATES);
    manager.ok(
        "subscribeInteractionClassRequest { interactionClass ? }",
        Handles.interactionClass(REPORT.handle()));
    for (String name : List.of("HLAmanager.HLAfederate", "HLAmanager.HLAfederation")) {
      ObjectClass type = MODEL.objectClass(name);
      manager.ok(
          "subscribeObjectClassAttributesRequest { objectClass ? attributes ? }",
          Handles.objectClass(type.handle()),
          Handles.attributes(type.attributes().stream().mapToInt(Attribute::handle)));
    }
    Random random = new Random(seed);
    RandomCalls calls = new RandomCalls(random, MODEL);
    for (int step = 0; step < 800; step++) {
      int caller = random.nextInt(FEDERATES);
      calls.now =
          Times.of(
              plain
                  .get(caller)
                  .ok("queryLogicalTimeRequest {}")
                  .getQueryLogicalTimeResponse()
                  .getResult());
      CallRequest.Builder call = calls.next();

      CallResponse response = plain.get(caller).call(call);
      calls.learn(response);
      assertThat(watched.get(caller).call(call)).isEqualTo(response);
      int services = 1;
      for (int i = 0; i < FEDERATES; i++) {
        List<CallbackRequest> callbacks = watched.get(i).takeCallbacks();
        assertThat(callbacks).isEqualTo(plain.get(i).takeCallbacks());
        services += callbacks.size();
      }
      assertThat(manager.takeCallbacks())
          .as(call::toString)
          .filteredOn(CallbackRequest::hasReceiveInteraction)
          .hasSize(services);
    }
  }
}
