package tactus.core.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.core.execution.Directory;
import tactus.core.execution.FedExec;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.topology.Topology;
import tactus.core.wire.Times;

class StatusTest {
  private static final long SECOND = 1_000_000_000L;
  private static final String FED =
      """
      (FED (Federation F) (FEDversion v1.3) (objects (class ObjectRoot))
        (interactions (class InteractionRoot reliable receive (class X reliable timestamp) (class Y reliable timestamp))))
      """;

  private final TestEnvironment environment = new TestEnvironment();
  private final Directory directory = new Directory(environment);
  private final List<Peer> peers = new ArrayList<>();

  private static long bits(double time) {
    return Double.doubleToRawLongBits(time);
  }

  private Peer join(String name, double lookahead) {
    Peer peer = Peer.connected(directory, "");
    peers.add(peer);
    peer.call(
        "createFederationExecutionRequest { federationName: 'f' fomModule { file { name: 'f.fed' content: ? } } }",
        FED);
    peer.ok(
        "joinFederationExecutionWithNameRequest { federationName: 'f' federateType: 't' federateName: ? }",
        name);
    peer.ok("enableTimeConstrainedRequest {}");
    peer.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(bits(lookahead)));
    return peer;
  }

  private static void ask(Peer peer, String service, double time) {
    peer.ok(service + "Request { time ? }", Times.time(bits(time)));
  }

  private static void advance(Peer peer, double time) {
    ask(peer, "timeAdvanceRequest", time);
  }

  private static Object declare(Peer peer, String verb, String name) {
    var handle =
        peer.ok("getInteractionClassHandleRequest { interactionClassName: ? }", name)
            .getGetInteractionClassHandleResponse()
            .getResult();
    peer.ok(verb + "InteractionClassRequest { interactionClass ? }", handle);
    return handle;
  }

  private static void meet(String label, Peer... peers) {
    peers[0].ok(
        "registerFederationSynchronizationPointRequest { synchronizationPointLabel: ? }", label);
    Stream.of(peers)
        .forEach(
            peer ->
                peer.ok(
                    "synchronizationPointAchievedRequest { synchronizationPointLabel: ? successfully: true }",
                    label));
  }

  private FedExec fedExec() {
    return directory.entries().get(0).fedExec();
  }

  private void pass(int seconds) {
    for (int i = 0; i < seconds; i++) {
      environment.nanos += SECOND;
      peers.forEach(peer -> peer.session.tick(environment.nanos, false));
    }
  }

  private List<String> explanations() {
    return fedExec().status().waits().stream().map(Wait::explanation).toList();
  }

  @Test
  void aStallNamesItsHolderAndIsLoggedOnceAMinute() {
    Peer ship = join("Ship", 2);
    advance(join("Radar", 1), 10);
    advance(ship, 5);
    pass(9);
    assertThat(environment.warnings).isEmpty();
    pass(33);
    String text =
        "Radar wants 10; Ship holds it at 7 (time 5 + lookahead 2) and has asked for nothing in ";
    assertThat(fedExec().status().waits())
        .containsExactly(
            new Wait("time", "Radar", List.of("Ship"), "Ship", false, 42, true, text + "42 s"));
    pass(30);
    assertThat(environment.warnings)
        .containsExactly("'f' is stalled: " + text + "10 s", "'f' is stalled: " + text + "70 s");
    FederateStatus radar = fedExec().status().federates().get(1);
    assertThat(
            List.of(radar.time(), radar.lookahead(), radar.galt(), radar.bound(), radar.request()))
        .containsExactly(
            0.0, 1.0, 7.0, 11.0, new FederateStatus.Request("timeAdvanceRequest", 10.0));
  }

  @Test
  void aLongWaitForOneWhoKeepsAdvancingIsNoStall() {
    Peer ship = join("Ship", 2);
    advance(join("Radar", 1), 1000);
    for (int time = 1; time < 100; time++) {
      advance(ship, time);
      pass(1);
    }
    assertThat(environment.warnings).isEmpty();
    assertThat(fedExec().status().federates().get(0).rates())
        .isEqualTo(new FederateStatus.Rates(0, 0, 1));
  }

  @Test
  void thoseWhoWouldHoldItNextAreNamedAndOneWhoOnlyWaitsIsNot() {
    Peer radar = join("Radar", 1);
    Peer idler = join("Idler", 0);
    join("Tug", 3);
    join("Ship", 2);
    join("Far", 11);
    ask(idler, "nextMessageRequest", Double.MAX_VALUE);
    advance(radar, 10);
    assertThat(explanations())
        .containsExactly(
            "Radar wants 10; Ship holds it at 2 (time 0 + lookahead 2) and has asked for nothing in 0 s. After that it waits for Tug",
            "Idler wants the final time; Ship holds it at 2 (time 0 + lookahead 2) and has asked for nothing in 0 s. After that it waits for Tug and Far");
  }

  @Test
  void aChainInASealedTopologyIsFollowedToItsRoot() {
    Peer a = join("A", 3);
    Peer b = join("B", 1);
    Peer c = join("C", 1);
    declare(a, "publish", "X");
    declare(b, "subscribe", "X");
    declare(b, "publish", "Y");
    declare(c, "subscribe", "Y");
    meet(Topology.LABEL, a, b, c);
    ask(b, "nextMessageRequest", 50);
    advance(c, 10);
    pass(42);
    assertThat(fedExec().status().waits().get(1))
        .isEqualTo(
            new Wait(
                "time",
                "C",
                List.of("B", "A"),
                "A",
                false,
                42,
                true,
                "C wants 10; B holds it at 4 (a message may wake it at 3 + lookahead 1). B wants 50; A holds it at 3 (time 0 + lookahead 3) and has asked for nothing in 42 s"));
    assertThat(environment.warnings)
        .singleElement()
        .asString()
        .endsWith("In all, 2 waits lead to A");
  }

  @Test
  void aWaitForTimeAndAWaitAtAPointMakeARing() {
    Peer ship = join("Ship", 2);
    Peer radar = join("Radar", 1);
    meet("end", ship);
    pass(3);
    assertThat(explanations())
        .containsExactly(
            "Ship waits at the synchronization point 'end'; Radar has not achieved it in 3 s");
    advance(radar, 10);
    assertThat(fedExec().status().waits())
        .hasSize(2)
        .allMatch(wait -> wait.deadlock() && wait.culprit().equals("Ship"));
    assertThat(explanations().get(0))
        .isEqualTo(
            "Radar wants 10; Ship holds it at 2 (time 0 + lookahead 2). Ship waits at the synchronization point 'end';"
                + " Radar has not achieved it in 3 s. They seem to wait for each other");
    advance(ship, 1);
    assertThat(fedExec().status().waits()).noneMatch(Wait::deadlock);
  }

  @Test
  void aSaveAndARestoreNameWhoHasNotFinished() {
    Peer ship = join("Ship", 2);
    Peer radar = join("Radar", 1);
    radar.ok("requestFederationSaveRequest { label: 'noon' }");
    Consumer<Peer> save =
        peer ->
            List.of("federateSaveBegunRequest {}", "federateSaveCompleteRequest {}")
                .forEach(peer::ok);
    save.accept(radar);
    pass(12);
    assertThat(explanations())
        .containsExactly("The save 'noon' is not done; Ship has not finished in 12 s");
    assertThat(environment.warnings).hasSize(1);
    save.accept(ship);
    radar.ok("requestFederationRestoreRequest { label: 'noon' }");
    assertThat(explanations())
        .containsExactly(
            "The restore of 'noon' is not done; Ship and Radar have not finished in 0 s");
  }

  @Test
  void aTimedSaveLeadsThroughTimeToWhoHasNotGotThere() {
    join("Ship", 2);
    Peer radar = join("Radar", 1);
    radar.ok("requestFederationSaveWithTimeRequest { label: 'noon' time ? }", Times.time(bits(1)));
    advance(radar, 10);
    radar.ok("federateSaveBegunRequest {}");
    radar.ok("federateSaveCompleteRequest {}");
    assertThat(explanations())
        .containsExactly("The save 'noon' is not done; Ship has not reached its time in 0 s");
  }

  @Test
  void aQueuedMessageAndALoweredLookaheadAreExplained() {
    Peer ship = join("Ship", 4);
    Peer radar = join("Radar", 1);
    declare(radar, "subscribe", "X");
    ship.ok(
        "sendInteractionWithTimeRequest { interactionClass ? time ? }",
        declare(ship, "publish", "X"),
        Times.time(bits(6.5)));
    ship.ok("modifyLookaheadRequest { lookahead ? }", Times.interval(bits(1)));
    ask(radar, "nextMessageRequest", 10);
    assertThat(explanations())
        .containsExactly(
            "Radar wants 6.5, the time of its next message; Ship holds it at 4 (promised before its lookahead fell to 1) and has asked for nothing in 0 s");
    assertThat(fedExec().status().federates().get(1).queues().timestampOrder()).isEqualTo(1);
  }

  @Test
  void everyPendingAdvanceIsExplainedAndEndsAtOneWhoIsFreeToAsk() {
    List<String> services =
        List.of(
            "timeAdvanceRequest",
            "timeAdvanceRequestAvailable",
            "nextMessageRequest",
            "nextMessageRequestAvailable");
    Random random = new Random(7);
    IntStream.range(0, 7).forEach(i -> join("F" + i, i % 3));
    for (int step = 0; step < 1500; step++) {
      if (step == 500) {
        for (int i = 0; i < peers.size(); i++) {
          declare(peers.get(i), "publish", i % 2 == 0 ? "X" : "Y");
          declare(peers.get(i), "subscribe", i % 2 == 0 ? "Y" : "X");
        }
        meet(Topology.LABEL, peers.toArray(Peer[]::new));
      }
      FederationStatus status = fedExec().status();
      Map<Boolean, List<String>> byWaiting =
          status.federates().stream()
              .collect(
                  Collectors.partitioningBy(
                      each -> each.request() != null,
                      Collectors.mapping(FederateStatus::name, Collectors.toList())));
      assertThat(status.waits()).map(Wait::subject).isEqualTo(byWaiting.get(true));
      assertThat(status.waits())
          .allMatch(wait -> !wait.deadlock() && byWaiting.get(false).contains(wait.culprit()));
      int chosen = random.nextInt(peers.size());
      FederateStatus federate = status.federates().get(chosen);
      if (federate.request() == null) {
        ask(
            peers.get(chosen),
            services.get(random.nextInt(4)),
            federate.time().doubleValue() + random.nextInt(6));
      }
    }
  }
}
