package tactus.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.Extension;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;

class ExecutiveSessionTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String FED =
      """
      (FED (Federation F) (FEDversion v1.3)
        (objects (class ObjectRoot (class Ship (attribute name reliable receive))))
        (interactions (class InteractionRoot reliable receive (class Hail reliable timestamp))))
      """;
  private static final String CREATE =
      "createFederationExecutionRequest { federationName: 'f' fomModule { file { name: 'f.fed' content: ? } } }";
  private static final String JOIN = "joinFederationExecutionRequest { federationName: 'f' }";
  private static final String DESTROY = "destroyFederationExecutionRequest { federationName: 'f' }";
  private static final long SECOND = 1_000_000_000L;

  private final Directory directory = new Directory(new TestEnvironment());

  private static String lastControl(Peer peer) {
    return HEX.formatHex(peer.controls.get(peer.controls.size() - 1));
  }

  private static String hex(String spaced) {
    return spaced.replace(" ", "");
  }

  private static String refusal(CallResponse response) {
    return response.getExceptionData().getExceptionName();
  }

  private Peer joined(String settings) {
    Peer peer = Peer.connected(directory, settings);
    peer.call(CREATE, FED);
    peer.ok(JOIN);
    return peer;
  }

  private boolean isFederationEmpty() {
    return !Peer.connected(directory, "").call(DESTROY).hasExceptionData();
  }

  @Test
  void opensAnswersHeartbeatsAndEnds() {
    Peer peer = new Peer(directory).open();
    assertThat(lastControl(peer))
        .isEqualTo(hex("0000001c 00000000 1122334455667788 80000000 00000002 00000000"));

    peer.send(3, new byte[0]);
    assertThat(lastControl(peer))
        .isEqualTo(hex("0000001c 00000001 1122334455667788 80000000 00000004 00000001"));

    peer.ok("connectRequest {}");
    peer.send(5, new byte[0]);
    assertThat(lastControl(peer))
        .isEqualTo(hex("00000018 00000003 1122334455667788 00000002 00000006"));
    assertThat(peer.closed).isTrue();
  }

  @Test
  void refusesAnotherProtocolVersion() {
    Peer peer = new Peer(directory);
    peer.feed(Peer.frame(0, 0, 1, new byte[] {0, 0, 0, 2}));
    assertThat(lastControl(peer)).endsWith(hex("00000002 00000001"));
    assertThat(peer.closed).isTrue();
  }

  @Test
  void refusesToResumeAnUnknownSession() {
    Peer peer = new Peer(directory);
    peer.feed(Peer.frame(0x80000000, 77, 10, new byte[8]));
    assertThat(lastControl(peer)).endsWith(hex("0000000b 00000001 80000000"));
    assertThat(peer.closed).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "474554202f20485454502f312e310d0a",
        "00000017",
        "04000001",
        "ffffffff",
        "00000018 00000009 0000000000000001 80000000 00000003",
        "00000018 80000000 1122334455667788 80000000 00000003",
        "00000018 00000009 1122334455667788 80000000 00000063",
        "00000018 00000009 1122334455667788 80000000 00000017"
      })
  void aBrokenFrameCostsOnlyItsSender(String frame) {
    Peer peer = joined("");
    peer.feed(HEX.parseHex(hex(frame)));
    assertThat(peer.closed).isTrue();
    assertThat(peer.warnings).anyMatch(warning -> warning.contains("is lost"));
    assertThat(isFederationEmpty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ff", "8204 05 0a", "8204 04 12020a05", "e22b 00"})
  void aBrokenCallGetsAnExceptionAndTheSessionGoesOn(String call) {
    Peer peer = joined("");
    peer.send(20, HEX.parseHex(hex(call)));
    assertThat(peer.takeResponses())
        .map(ExecutiveSessionTest::refusal)
        .containsExactly("RTIinternalError");
    peer.ok("queryLogicalTimeRequest {}");
  }

  @Test
  void forgedHandlesAndTimesMeetTheServicesOwnExceptions() {
    Peer peer = joined("");
    assertThat(refusal(peer.call("sendInteractionRequest { interactionClass { data: 'x' } }")))
        .isEqualTo("InteractionClassNotDefined");
    assertThat(refusal(peer.call("updateAttributeValuesRequest {}")))
        .isEqualTo("ObjectInstanceNotKnown");
    assertThat(
            refusal(
                peer.call(
                    "publishObjectClassAttributesRequest { objectClass ? attributes ? }",
                    Handles.objectClass(1),
                    Handles.attributes(IntStream.of(-1, Integer.MAX_VALUE)))))
        .isEqualTo("AttributeNotDefined");
    assertThat(refusal(peer.call("timeAdvanceRequestRequest { time { data: 'abc' } }")))
        .isEqualTo("InvalidLogicalTime");
    assertThat(refusal(peer.call("enableTimeRegulationRequest {}"))).isEqualTo("InvalidLookahead");
    assertThat(refusal(peer.call("resignFederationExecutionRequest { resignAction: 17 }")))
        .isEqualTo("InvalidResignAction");
  }

  @Test
  void callsNeedAConnectionAndThenAFederation() {
    Peer peer = new Peer(directory).open();
    assertThat(refusal(peer.call(JOIN))).isEqualTo("NotConnected");
    assertThat(refusal(peer.call("queryGALTRequest {}"))).isEqualTo("NotConnected");
    peer.ok("disconnectRequest {}");
    peer.ok("connectWithCredentialsRequest {}");
    assertThat(refusal(peer.call("connectRequest {}"))).isEqualTo("AlreadyConnected");
    assertThat(refusal(peer.call("queryGALTRequest {}"))).isEqualTo("FederateNotExecutionMember");
  }

  @Test
  void aSilentFederateIsLostAfterThreeMinutes() {
    Peer peer = joined("");
    peer.session.tick(0, true);
    peer.send(3, new byte[0]);
    peer.session.tick(100 * SECOND, true);
    peer.session.tick(279 * SECOND, true);
    assertThat(peer.closed).isFalse();

    peer.session.tick(281 * SECOND, true);
    assertThat(peer.closed).isTrue();
    assertThat(isFederationEmpty()).isTrue();
  }

  @Test
  void anUploadIsAnsweredWhileItsTransportStillHoldsAllOfIt() {
    Peer peer = new Peer(directory).open();
    peer.ok("connectRequest {} wantedExtensions { extensions: [FAST_PATH, PROMPT_RESUME] }");
    peer.session.tick(0, true);
    peer.controls.clear();
    for (int second = 1; second <= 3; second++) {
      peer.session.partlyReceived(second * 1000L);
      peer.session.tick(second * SECOND, true);
    }
    assertThat(peer.controls).hasSize(3);
  }

  @Test
  void silenceDoesNotCountWhileTheLinkIsNotRead() {
    Peer peer = joined("");
    peer.session.tick(0, true);
    peer.session.tick(1000 * SECOND, false);
    peer.session.tick(1005 * SECOND, true);
    assertThat(peer.closed).isFalse();
  }

  @Test
  void endingASessionWithoutResigningLosesTheFederate() {
    joined("").send(5, new byte[0]);
    assertThat(isFederationEmpty()).isTrue();
  }

  @Test
  void eachClientGetsTheExceptionNamesThatItKnows() {
    String url = "createFederationExecutionRequest { fomModule { url: 'file:///etc/passwd' } }";
    assertThat(refusal(Peer.connected(directory, "").call(url))).isEqualTo("CouldNotOpenFOM");
    Peer evolved = Peer.connected(directory, "a=b\nAPI.version=IEEE 1516-2010");
    assertThat(refusal(evolved.call(CREATE, "junk"))).isEqualTo("ErrorReadingFOM");
    // Only the C++ client leaves a large module unzipped.
    assertThat(refusal(evolved.call(CREATE, "junk".repeat(300)))).isEqualTo("ErrorReadingFDD");

    String badHandle = "getTransportationTypeNameRequest {}";
    assertThat(refusal(joined("").call(badHandle))).isEqualTo("InvalidTransportationTypeHandle");
    assertThat(refusal(joined(Edition.EVOLVED_SETTING).call(badHandle)))
        .isEqualTo("InvalidTransportationType");
  }

  @Test
  void aDiscoveryNamesItsProducerOnlyToHla4() {
    Peer owner = joined("");
    Peer hla4 = joined("");
    Peer evolved = joined(Edition.EVOLVED_SETTING);
    var ship =
        owner
            .ok("getObjectClassHandleRequest { objectClassName: 'Ship' }")
            .getGetObjectClassHandleResponse()
            .getResult();
    var name =
        owner
            .ok("getAttributeHandleRequest { objectClass ? attributeName: 'name' }", ship)
            .getGetAttributeHandleResponse()
            .getResult();
    for (Peer peer : List.of(hla4, evolved)) {
      peer.ok(
          "subscribeObjectClassAttributesRequest { objectClass ? attributes { attributeHandle ? } }",
          ship,
          name);
    }
    owner.ok(
        "publishObjectClassAttributesRequest { objectClass ? attributes { attributeHandle ? } }",
        ship,
        name);
    owner.ok("registerObjectInstanceRequest { objectClass ? }", ship);

    assertThat(
            Stream.of(hla4, evolved)
                .map(
                    peer ->
                        peer.callbacks.get(0).getDiscoverObjectInstance().hasProducingFederate()))
        .containsExactly(true, false);
  }

  @Test
  void retractionHandlesDifferInTheBytesThatPitchsClientsCompare() {
    Set<ByteString> seen = new HashSet<>();
    for (Peer peer : List.of(joined(""), joined(""))) {
      var hail =
          peer.ok("getInteractionClassHandleRequest { interactionClassName: 'Hail' }")
              .getGetInteractionClassHandleResponse()
              .getResult();
      peer.ok("publishInteractionClassRequest { interactionClass ? }", hail);
      peer.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(0));
      var sent =
          peer.ok(
              "sendInteractionWithTimeRequest { interactionClass ? time ? }", hail, Times.time(0));
      seen.add(
          sent.getSendInteractionWithTimeResponse()
              .getResult()
              .getMessageRetractionHandle()
              .getData()
              .substring(4, 8));
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void onlyAClientThatAskedForTheFastPathGoesUnanswered() {
    byte[] advance =
        Peer.parse("timeAdvanceRequestRequest { time ? } unanswered: true", Times.time(0))
            .build()
            .toByteArray();
    Peer plain = joined("");
    plain.send(20, advance);
    assertThat(plain.takeResponses()).hasSize(1);
    assertThat(plain.callbacks).noneMatch(CallbackRequest::hasObjectModelChanged);

    Peer fast = new Peer(directory).open();
    assertThat(
            fast.ok("connectRequest {} wantedExtensions { extensions: [FAST_PATH, 99] }")
                .getAgreedExtensions()
                .getExtensionsList())
        .containsExactly(Extension.FAST_PATH);
    fast.ok(JOIN);
    fast.send(20, advance);
    assertThat(fast.takeResponses()).isEmpty();
    assertThat(fast.callbacks)
        .map(callback -> callback.getCallbackRequestCase().name())
        .containsExactly("OBJECTMODELCHANGED", "TIMEADVANCEGRANT");

    // The executive checks the call all the same, and a failure is always answered.
    fast.send(20, Peer.parse("sendInteractionRequest {} unanswered: true").build().toByteArray());
    assertThat(fast.takeResponses())
        .map(ExecutiveSessionTest::refusal)
        .containsExactly("InteractionClassNotDefined");
  }
}
