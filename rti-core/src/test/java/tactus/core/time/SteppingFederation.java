package tactus.core.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import tactus.core.execution.FedExec;
import tactus.core.federation.Federate;
import tactus.core.federation.FederationSetup;
import tactus.core.federation.Recipient;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.TimeKind;
import tactus.core.support.Peer;
import tactus.core.topology.Topology;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.core.wire.Values;

/**
 * A federation with no sessions, for tests that need very many calls. Federate i publishes
 * FromF(i+1).
 */
final class SteppingFederation {
  final List<Member> members = new ArrayList<>();
  private final Fdd fdd =
      Fdd.create(List.of(new ModuleSource("time.fed", TimeWorld.FED.getBytes(UTF_8))), null);
  private final FedExec exec = new FedExec(FederationSetup.unlimited("f", TimeKind.INTEGER64, fdd));

  /** A librti that is constrained, and regulating with lookahead 1. */
  Member join() {
    Member member = new Member(members.size() + 1);
    members.add(member);
    member.call(
        "publishInteractionClassRequest { interactionClass ? }",
        Handles.interactionClass(member.sent));
    member.call("enableTimeConstrainedRequest {}");
    member.call("enableTimeRegulationRequest { lookahead ? }", Times.interval(1));
    return member;
  }

  void seal() {
    members
        .get(0)
        .call(
            "registerFederationSynchronizationPointRequest { synchronizationPointLabel: ? }",
            Topology.LABEL);
    for (Member member : members) {
      member.call(
          "synchronizationPointAchievedRequest { synchronizationPointLabel: ? successfully: true }",
          Topology.LABEL);
    }
  }

  final class Member implements Recipient {
    final Federate federate;
    final int sent;
    Callback.Grant grant = new Callback.Grant(0);
    boolean waiting;
    long received;

    private Member(int number) {
      federate = exec.join("F" + number, "test", List.of(), this);
      sent = fdd.model().interactionClass("FromF" + number).handle();
    }

    void call(String text, Object... arguments) {
      exec.call(federate, Peer.parse(text, arguments).build());
    }

    void hear(Member sender) {
      call(
          "subscribeInteractionClassRequest { interactionClass ? }",
          Handles.interactionClass(sender.sent));
    }

    void sendAt(long time, byte[] tag) {
      exec.call(
          federate,
          new Send(Send.Kind.INTERACTION, sent, Send.NO_SCOPE, Values.NONE, tag, true, time),
          null);
    }

    void advance(AdvanceMode mode, long time) {
      waiting = true;
      exec.call(federate, new Advance(mode, time), null);
    }

    long queued() {
      return federate.inbox().timestamped().count();
    }

    @Override
    public void send(Callback callback) {
      if (callback instanceof Callback.Grant) {
        grant = (Callback.Grant) Callback.fromBytes(callback.toBytes());
        waiting = false;
      } else if (callback instanceof Delivery) {
        received++;
      }
    }

    @Override
    public Edition edition() {
      return Edition.EVOLVED;
    }

    @Override
    public boolean hasFastPath() {
      return true;
    }

    @Override
    public String host() {
      return "";
    }

    @Override
    public void become(Federate restored) {
      throw new AssertionError("nothing is restored here");
    }

    @Override
    public void dismiss(String reason) {
      throw new AssertionError(reason);
    }
  }
}
