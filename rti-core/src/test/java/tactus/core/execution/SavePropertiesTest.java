package tactus.core.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.save.SaveFormat;
import tactus.core.saved.SavedFederation;
import tactus.core.support.FewerTries;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.topology.Topology;
import tactus.core.wire.Times;

/**
 * Whatever state random calls lead to, a federation restored from a save of it must answer later
 * calls exactly as the original does. No call may fail inside the executive, either.
 */
@AddLifecycleHook(value = FewerTries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class SavePropertiesTest {
  private static final int FEDERATES = 3;

  private static List<Peer> federation(TestEnvironment environment, String fom) {
    Directory directory = RandomCalls.createFederation(environment, fom);
    List<Peer> peers = new ArrayList<>();
    for (int i = 0; i < FEDERATES; i++) {
      peers.add(Peer.connected(directory, ""));
      peers
          .get(i)
          .ok(
              "joinFederationExecutionWithNameRequest { federateName: ? federationName: 'f' }",
              "F" + i);
    }
    return peers;
  }

  /** Makes a call, and returns its response and then each federate's callbacks. */
  private static List<Object> step(List<Peer> peers, int caller, CallRequest.Builder call) {
    List<Object> seen = new ArrayList<>(List.of(peers.get(caller).call(call)));
    peers.forEach(peer -> seen.add(peer.takeCallbacks()));
    return seen;
  }

  @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
  void aRestoredFederationCarriesOnAsTheOriginalDoes(@ForAll long seed) {
    compare(seed, -1);
  }

  /** Sealed early, when few links exist: a call that slipped past the seal would reach a past. */
  @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
  void alsoWithASealedTopology(@ForAll long seed) {
    compare(seed, 50 + Math.floorMod(seed, 400));
  }

  private static void seal(List<Peer> peers) {
    peers
        .get(0)
        .ok(
            "registerFederationSynchronizationPointRequest { synchronizationPointLabel: ? }",
            Topology.LABEL);
    for (Peer peer : peers) {
      peer.ok(
          "synchronizationPointAchievedRequest { synchronizationPointLabel: ? successfully: true }",
          Topology.LABEL);
    }
  }

  private static void compare(long seed, int sealAt) {
    Random random = new Random(seed);
    String fom = RandomCalls.FOM.formatted(random.nextInt(4) == 0);
    RandomCalls calls =
        new RandomCalls(
            random,
            Fdd.create(List.of(new ModuleSource("f.xml", fom.getBytes(UTF_8))), null).model());
    TestEnvironment environment = new TestEnvironment();
    List<Peer> original = federation(environment, fom);
    List<Peer> restored = null;
    int saveAt = 500 + random.nextInt(1500);
    for (int i = 0; i < saveAt + 700; i++) {
      if (i == sealAt) {
        seal(original);
      }
      if (i == saveAt) {
        restored = saveAndRestore(original, environment, fom);
      }
      // When an attribute was last reflected is wall-clock time, which a save does not keep.
      environment.nanos += 2_000_000_000L;
      int caller = random.nextInt(FEDERATES);
      calls.now =
          Times.of(
              original
                  .get(caller)
                  .ok("queryLogicalTimeRequest {}")
                  .getQueryLogicalTimeResponse()
                  .getResult());
      CallRequest.Builder call = calls.next();
      List<Object> seen = step(original, caller, call);
      calls.learn((CallResponse) seen.get(0));
      if (restored != null) {
        assertThat(step(restored, caller, call))
            .as(() -> "seed " + seed + ": " + call)
            .isEqualTo(seen);
      }
    }
    for (int i = 0; i < FEDERATES; i++) {
      var resign =
          Peer.parse(
              "resignFederationExecutionRequest { resignAction: CANCEL_THEN_DELETE_THEN_DIVEST }");
      assertThat(step(restored, i, resign)).isEqualTo(step(original, i, resign));
    }
    assertThat(environment.warnings).isEmpty();
  }

  private static List<Peer> saveAndRestore(
      List<Peer> original, TestEnvironment environment, String fom) {
    original.get(0).ok("requestFederationSaveRequest { label: 's' }");
    for (Peer peer : original) {
      peer.ok("federateSaveBegunRequest {}");
      peer.ok("federateSaveCompleteRequest {}");
    }
    List<Peer> restored = federation(environment, fom);
    restored.get(0).ok("requestFederationRestoreRequest { label: 's' }");
    assertThat(environment.warnings).isEmpty();
    restored.forEach(peer -> peer.ok("federateRestoreCompleteRequest {}"));
    Stream.concat(original.stream(), restored.stream()).forEach(Peer::takeCallbacks);
    return restored;
  }

  @Test
  void aFileThatIsNotAWholeSaveOfAKnownVersionSaysWhichItIs() {
    byte[] whole = SaveFormat.encode(SavedFederation.newBuilder().setName("f").build());
    Map.of(
            0,
            "not a Tactus save",
            11,
            "format version 3",
            13,
            "checksum",
            whole.length - 1,
            "checksum")
        .forEach(
            (at, reason) -> {
              byte[] damaged = whole.clone();
              damaged[at] ^= 2;
              assertThatThrownBy(() -> SaveFormat.decode(damaged)).hasMessageContaining(reason);
            });
  }
}
