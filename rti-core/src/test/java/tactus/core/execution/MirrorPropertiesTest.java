package tactus.core.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.mirror.Mirror;
import tactus.core.model.Attribute;
import tactus.core.model.ObjectModel;
import tactus.core.support.FewerTries;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;
import tactus.core.wire.FastCall;
import tactus.core.wire.Frames;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * Federates make random calls through their mirrors, and evoke late, through saves and restores.
 * Whatever a mirror lets go unanswered the executive must accept, and once a federate has evoked
 * everything, the two must agree.
 */
@AddLifecycleHook(value = FewerTries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class MirrorPropertiesTest {
  private static final class Mirrored {
    final Peer peer;
    final Queue<CallbackRequest> unevoked = new ArrayDeque<>();
    final Deque<String> owed = new ArrayDeque<>();
    Mirror mirror;
    boolean revoked;

    Mirrored(Directory directory, ObjectModel model) {
      peer = new Peer(directory).open();
      peer.ok(
          "connectWithConfigurationRequest { rtiConfiguration { additionalSettings: ? } } wantedExtensions { extensions: FAST_PATH }",
          Edition.EVOLVED_SETTING);
      var joined =
          peer.ok("joinFederationExecutionRequest { federationName: 'f' }")
              .getJoinFederationExecutionResponse();
      mirror =
          new Mirror(Handles.of(joined.getResult().getFederateHandle()), TimeKind.INTEGER64, model);
    }

    void read() {
      for (CallbackRequest callback : peer.takeCallbacks()) {
        revoked |= callback.hasMirrorRevoked();
        unevoked.add(callback);
      }
    }

    boolean evoke() {
      read();
      CallbackRequest callback = unevoked.poll();
      if (callback == null) {
        return false;
      }
      if (!revoked) {
        mirror.delivering(Callback.fromBytes(callback.toByteString()));
      }
      if (callback.hasInitiateFederateSave() || callback.hasInitiateFederateSaveWithTime()) {
        owed.addAll(List.of("federateSaveBegunRequest {}", "federateSaveCompleteRequest {}"));
      } else if (callback.hasInitiateFederateRestore()) {
        owed.add("federateRestoreCompleteRequest {}");
      }
      return true;
    }

    /** Returns the executive's response, or null if the mirror dealt with the call. */
    CallResponse call(CallRequest.Builder builder) {
      read();
      if (revoked) {
        return peer.call(builder);
      }
      CallRequest call = builder.build();
      WireReader in = new WireReader(call.toByteArray());
      FastCall fast = FastCall.read(in.nextField(), in.nested());
      try {
        if (fast == null ? mirror.answer(call, false) != null : post(fast)) {
          return null;
        }
      } catch (ServiceException refusedLocally) {
        return null;
      }
      CallResponse response = peer.call(builder);
      read();
      if (!response.hasExceptionData() && !revoked) {
        mirror.accepted(call, Reply.read(new WireReader(response.toByteArray())), unevoked.size());
      }
      return response;
    }

    private boolean post(FastCall call) {
      Mirror.Sent sent =
          call instanceof Send send
              ? mirror.send(send)
              : new Mirror.Sent(mirror.advance((Advance) call), null);
      if (sent == null) {
        return false;
      }
      WireWriter out = new WireWriter(64);
      call.write(out);
      sent.checked().write(out);
      peer.send(Frames.CALL_REQUEST, out.toByteArray());
      assertThat(peer.takeResponses())
          .allMatch(
              refusal ->
                  refusal.getExceptionData().getExceptionName().equals("ObjectInstanceNotKnown"));
      return true;
    }
  }

  @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
  void theExecutiveAcceptsWhatTheMirrorDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String fom = RandomCalls.FOM.formatted(false);
    ObjectModel model =
        Fdd.create(List.of(new ModuleSource("f.xml", fom.getBytes(UTF_8))), null).model();
    TestEnvironment environment = new TestEnvironment();
    Directory directory = RandomCalls.createFederation(environment, fom);
    List<Mirrored> federates =
        Stream.generate(() -> new Mirrored(directory, model)).limit(3).toList();
    RandomCalls calls = new RandomCalls(random, model);
    for (int step = 0; step < 4000; step++) {
      Mirrored federate = federates.get(random.nextInt(federates.size()));
      CallResponse time = federate.peer.call("queryLogicalTimeRequest {}");
      if (!time.hasExceptionData()) {
        calls.now = Times.of(time.getQueryLogicalTimeResponse().getResult());
      }
      int roll = random.nextInt(600);
      if (roll < 3) {
        String[] requests = {
          "requestFederationSaveRequest {}",
          "requestFederationRestoreRequest {}",
          "requestFederationSaveWithTimeRequest { time ? }"
        };
        federate.call(Peer.parse(requests[roll], Times.time(calls.now + 3)));
      } else if (roll < 120) {
        federate.evoke();
      } else if (roll < 200 && !federate.owed.isEmpty()) {
        federate.call(Peer.parse(federate.owed.remove()));
      } else if (roll > 590) {
        assertAgreement(federate, calls, model);
      } else {
        CallRequest.Builder call = calls.next();
        // librti has no way to make the calls that only HLA 4 has.
        CallResponse response =
            call.getCallRequestCase().name().matches(".*(DIRECTED|DEFAULT).*")
                ? null
                : federate.call(call);
        calls.learn(response == null ? CallResponse.getDefaultInstance() : response);
      }
    }
    assertThat(environment.warnings).allMatch(warning -> warning.endsWith("there is no such save"));
  }

  private static void assertAgreement(Mirrored federate, RandomCalls calls, ObjectModel model) {
    while (federate.evoke()) {
      // Until the mirror has caught up.
    }
    List<CallRequest.Builder> questions =
        new ArrayList<>(
            List.of(
                Peer.parse("queryLogicalTimeRequest {}"), Peer.parse("queryLookaheadRequest {}")));
    for (var instance : calls.instances) {
      for (Attribute attribute : model.objectClass("A").attributes()) {
        questions.add(
            Peer.parse(
                "isAttributeOwnedByFederateRequest { objectInstance ? attribute ? }",
                instance,
                Handles.attribute(attribute.handle())));
      }
    }
    for (CallRequest.Builder question :
        federate.revoked ? List.<CallRequest.Builder>of() : questions) {
      assertThat(outcome(() -> federate.mirror.answer(question.build(), false), question))
          .isEqualTo(
              outcome(
                  () -> Reply.read(new WireReader(federate.peer.call(question).toByteArray())),
                  question));
    }
  }

  private static String outcome(Supplier<Reply> ask, CallRequest.Builder question) {
    try {
      Reply reply = ask.get();
      return question.getCallRequestCase()
          + " "
          + (question.hasIsAttributeOwnedByFederateRequest()
              ? reply.asFlag()
              : Times.of(reply.as(LogicalTime.parser())));
    } catch (ServiceException e) {
      return e.name().name();
    }
  }
}
