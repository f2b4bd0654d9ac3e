package tactus.core.execution;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederateRestoreCompleteRequest;
import tactus.core.fedpro.FederateSaveBegunRequest;
import tactus.core.fedpro.FederateSaveCompleteRequest;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fedpro.OrderType;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.History;
import tactus.core.wire.Times;
import tactus.core.wire.WireReader;

/** A client of the standard's protocol that resumes, and checks all that it is sent. */
final class SimulatedClient {
  final String name;
  final SimulatedHost home;
  SimulatedHost.Wire wire;
  boolean crashed;
  boolean lost;
  boolean resuming;

  /** A join is refused during a save or a restore. */
  boolean joined;

  /** When the executive saw its link close, or -1 if the executive has one that is open. */
  long closedNanos = -1;

  long time;
  long grants;
  long deliveries;

  private final RandomCalls calls;
  private final FrameWriter output = new FrameWriter();
  private final History history = new History(1 << 20);
  private final Queue<Integer> unanswered = new ArrayDeque<>();
  private FrameReader input = new FrameReader(1 << 20);
  private int lastReceived = Frames.NONE;

  SimulatedClient(String name, SimulatedHost home, long sessionId, RandomCalls calls) {
    this.name = name;
    this.home = home;
    this.wire = home.wire;
    this.calls = calls;
    output.keepIn(history);
    output.control(Frames.NEW_SESSION, Frames.PROTOCOL_VERSION);
    output.setSessionId(sessionId);
    flush();
  }

  boolean isAlive() {
    return !crashed && !lost;
  }

  int unanswered() {
    return unanswered.size();
  }

  void call(CallRequest.Builder call) {
    byte[] bytes = call.build().toByteArray();
    unanswered.add(output.begin(Frames.CALL_REQUEST));
    output.raw(bytes, 0, bytes.length);
    output.end();
    flush();
  }

  void heartbeat() {
    output.control(Frames.HEARTBEAT);
    flush();
  }

  private void flush() {
    if (!wire.cut && !resuming) {
      wire.up.add(ByteBuffer.wrap(output.toByteArray()));
    }
    output.clear();
  }

  void beginResume(SimulatedHost.Wire fresh) {
    wire = fresh;
    resuming = true;
    input = new FrameReader(1 << 20);
    FrameWriter request = new FrameWriter();
    request.setSessionId(output.sessionId());
    request.control(Frames.RESUME_REQUEST, lastReceived, history.lastDropped());
    wire.up.add(ByteBuffer.wrap(request.toByteArray()));
  }

  void receive(ByteBuffer bytes) {
    input.append(bytes);
    while (!lost && input.advance()) {
      WireReader payload = input.payload();
      if (input.type() == Frames.RESUME_STATUS) {
        onResumeStatus(payload.rawInt(), payload.rawInt());
      } else if (input.type() >= Frames.CALL_REQUEST) {
        require(!resuming, "a message came before the answer to a resume");
        history.acknowledge(input.lastReceived());
        Map.Entry<Integer, ByteBuffer> due = home.owed.pollFirstEntry();
        require(
            due != null && due.getKey() == input.sequenceNumber(),
            "a message was lost, repeated or overtaken");
        require(
            due.getValue().equals(ByteBuffer.wrap(payload.rest())), "a message changed on its way");
        lastReceived = input.sequenceNumber();
        output.acknowledge(lastReceived);
        if (input.type() == Frames.CALL_RESPONSE) {
          require(
              Objects.equals(unanswered.poll(), payload.rawInt()),
              "a call was served twice, out of turn or not at all");
          onResponse(payload.parse(CallResponse.parser()));
        } else {
          onCallback(payload.parse(CallbackRequest.parser()));
        }
      }
    }
  }

  private void onResumeStatus(int status, int lastTaken) {
    resuming = false;
    if (status == Frames.STATUS_SUCCESS) {
      output.replayAfter(lastTaken);
      flush();
    } else {
      require(
          status == Frames.STATUS_INVALID_SESSION && home.ended,
          "a session that was kept could not be resumed");
      lost = true;
    }
  }

  private void onResponse(CallResponse response) {
    joined |= response.hasJoinFederationExecutionWithNameResponse();
    if (!response.hasExceptionData()) {
      calls.learn(response);
    }
  }

  private void onCallback(CallbackRequest callback) {
    CallRequest.Builder answer = CallRequest.newBuilder();
    switch (callback.getCallbackRequestCase()) {
      case TIMEADVANCEGRANT -> onGrant(callback.getTimeAdvanceGrant().getTime());
      case FLUSHQUEUEGRANT -> onGrant(callback.getFlushQueueGrant().getTime());
      case TIMEREGULATIONENABLED -> onGrant(callback.getTimeRegulationEnabled().getTime());
      case RECEIVEINTERACTIONWITHTIME ->
          onMessage(
              callback.getReceiveInteractionWithTime().getReceivedOrderType(),
              callback.getReceiveInteractionWithTime().getTime());
      case REFLECTATTRIBUTEVALUESWITHTIME ->
          onMessage(
              callback.getReflectAttributeValuesWithTime().getReceivedOrderType(),
              callback.getReflectAttributeValuesWithTime().getTime());
      case INITIATEFEDERATESAVE, INITIATEFEDERATESAVEWITHTIME -> {
        call(
            CallRequest.newBuilder()
                .setFederateSaveBegunRequest(FederateSaveBegunRequest.getDefaultInstance()));
        call(
            answer.setFederateSaveCompleteRequest(
                FederateSaveCompleteRequest.getDefaultInstance()));
      }
      case INITIATEFEDERATERESTORE ->
          call(
              answer.setFederateRestoreCompleteRequest(
                  FederateRestoreCompleteRequest.getDefaultInstance()));
      case FEDERATIONRESTORED -> time = 0;
      case CONNECTIONLOST -> lost = true;
      default -> {}
    }
  }

  private void onGrant(LogicalTime granted) {
    require(Times.of(granted) >= time, "its time ran backwards");
    time = Times.of(granted);
    grants++;
  }

  private void onMessage(OrderType order, LogicalTime timestamp) {
    require(
        order != OrderType.TIMESTAMP || Times.of(timestamp) >= time, "a message lay in its past");
    deliveries++;
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(name + ": " + otherwise);
    }
  }
}
