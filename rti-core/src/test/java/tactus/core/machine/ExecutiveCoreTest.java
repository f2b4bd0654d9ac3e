package tactus.core.machine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.core.boundary.ClientTerms;
import tactus.core.boundary.FileRequest;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionKey;
import tactus.core.boundary.SessionSnapshot;
import tactus.core.execution.FedExec;
import tactus.core.federation.FederationSetup;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleLimits;
import tactus.core.logicaltime.TimeKind;
import tactus.core.support.Peer;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.WireReader;

/** Drives a core by its inputs alone, so that answers from outside can come late. */
class ExecutiveCoreTest {
  private static final long SECOND = 1_000_000_000;
  private static final SessionKey A = new SessionKey(1);
  private static final SessionKey B = new SessionKey(2);

  private final List<Output> outputs = new ArrayList<>();

  /** The messages to the clients, each as its client's number and its kind. */
  private final List<String> messages = new ArrayList<>();

  private final ExecutiveCore core =
      new ExecutiveCore(
          new SessionSettings(
              60 * SECOND,
              60 * SECOND,
              600 * SECOND,
              10 * SECOND,
              8 << 20,
              1 << 20,
              ModuleLimits.DEFAULT),
          new FedExec(
              FederationSetup.unlimited("f", TimeKind.INTEGER64, Fdd.create(List.of(), null))),
          this::take);
  private int lastNumber;

  private void take(Output output) {
    if (!(output instanceof Output.Write write)) {
      outputs.add(output);
      return;
    }
    FrameReader frames = new FrameReader(Frames.MAX_SIZE);
    frames.append(ByteBuffer.wrap(write.bytes().toByteArray()));
    while (frames.advance()) {
      messages.add(write.session().number() + " " + kindOf(frames.type(), frames.payload()));
    }
  }

  private static Object kindOf(int type, WireReader payload) {
    if (type == Frames.CALLBACK_REQUEST) {
      return payload.parse(CallbackRequest.parser()).getCallbackRequestCase();
    }
    payload.rawInt();
    return payload.parse(CallResponse.parser()).getCallResponseCase();
  }

  @BeforeEach
  void joinBoth() {
    for (SessionKey key : List.of(A, B)) {
      core.apply(
          new Input.Arrived(
              0,
              new SessionSnapshot(
                  new Input.Opened(0, key, key.number(), "", false, false),
                  "",
                  false,
                  ClientTerms.DEFAULT,
                  false,
                  new SessionSnapshot.Incoming(ByteString.EMPTY, 0, false, 0),
                  new FrameWriter.State(key.number(), 0, 0, List.of(), Frames.NONE),
                  0,
                  Peer.parse("joinFederationExecutionRequest {}").build())));
    }
  }

  private void call(SessionKey key, String text) {
    byte[] call = Peer.parse(text).build().toByteArray();
    core.apply(
        new Input.Received(
            0,
            key,
            ByteBuffer.wrap(Peer.frame(++lastNumber, key.number(), Frames.CALL_REQUEST, call))));
  }

  private <T> T lastFileRequest(Class<T> kind) {
    return outputs.stream()
        .filter(Output.FileWork.class::isInstance)
        .map(work -> ((Output.FileWork) work).request())
        .reduce((earlier, later) -> later)
        .map(kind::cast)
        .orElseThrow();
  }

  /** Leaves B's last call waiting for the file. */
  private FileRequest.WriteSave save() {
    call(A, "requestFederationSaveRequest { label: 's' }");
    call(A, "federateSaveBegunRequest {}");
    call(A, "federateSaveCompleteRequest {}");
    call(B, "federateSaveBegunRequest {}");
    messages.clear();
    call(B, "federateSaveCompleteRequest {}");
    return lastFileRequest(FileRequest.WriteSave.class);
  }

  @Test
  void theCallThatEndsASaveReturnsAfterTheOutcomeAndLaterCallsWaitBehindIt() {
    int ticket = save().ticket();
    call(B, "queryLogicalTimeRequest {}");
    assertThat(messages).isEmpty();

    core.apply(new Input.SaveWritten(0, ticket, null));

    assertThat(messages)
        .containsExactly(
            "1 FEDERATIONSAVED",
            "2 FEDERATIONSAVED",
            "2 FEDERATESAVECOMPLETERESPONSE",
            "2 QUERYLOGICALTIMERESPONSE");
  }

  @Test
  void aSaveThatFailsWhileItsFileIsWrittenIsNotCalledSavedAfterwards() {
    int ticket = save().ticket();
    core.apply(new Input.Dismissed(0, A, "a test"));
    core.apply(new Input.SaveWritten(0, ticket, null));

    assertThat(messages)
        .containsExactly(
            "1 CONNECTIONLOST", "2 FEDERATIONNOTSAVED", "2 FEDERATESAVECOMPLETERESPONSE");
  }

  @Test
  void aRestoreWhoseRequesterLeftWhileItsFileWasReadDoesNotBegin() {
    FileRequest.WriteSave save = save();
    core.apply(new Input.SaveWritten(0, save.ticket(), null));
    call(A, "requestFederationRestoreRequest { label: 's' }");
    core.apply(new Input.Dismissed(0, A, "a test"));
    messages.clear();

    int ticket = lastFileRequest(FileRequest.ReadSave.class).ticket();
    core.apply(new Input.SaveRead(0, ticket, save.contents(), null, 0));
    call(B, "queryLogicalTimeRequest {}");

    assertThat(messages).containsExactly("2 QUERYLOGICALTIMERESPONSE");
  }

  @Test
  void ofTwoRestoresThatWereAskedForTogetherOnlyTheFirstBegins() {
    FileRequest.WriteSave save = save();
    core.apply(new Input.SaveWritten(0, save.ticket(), null));
    List<Integer> tickets = new ArrayList<>();
    for (SessionKey key : List.of(A, B)) {
      call(key, "requestFederationRestoreRequest { label: 's' }");
      tickets.add(lastFileRequest(FileRequest.ReadSave.class).ticket());
    }
    tickets.forEach(ticket -> core.apply(new Input.SaveRead(0, ticket, save.contents(), null, 0)));
    call(A, "federateRestoreNotCompleteRequest {}");

    assertThat(messages)
        .containsOnlyOnce(
            "1 REQUESTFEDERATIONRESTORESUCCEEDED",
            "2 INITIATEFEDERATERESTORE",
            "2 REQUESTFEDERATIONRESTOREFAILED",
            "2 REQUESTFEDERATIONRESTORERESPONSE");
  }

  @Test
  void whatATransportHoldsCountsAsTheSessionsOwnAndHasItsDeadline() {
    outputs.clear();
    core.apply(new Input.PartlyReceived(0, A, 300_000));
    core.apply(new Input.Tick(0, A, 0, true));
    core.apply(new Input.Tick(0, A, 10 * SECOND, true));
    assertThat(outputs).containsExactly(new Output.InputMemory(A, 300_000));

    core.apply(new Input.Tick(0, A, 11 * SECOND, true));

    assertThat(outputs)
        .endsWith(new Output.DropLink(A), new Output.InputMemory(A, 0))
        .doesNotContain(new Output.Ended(A));
  }

  @Test
  void aClientThatIsNotAdmittedMayNotMakeATransportHoldMuch() {
    SessionKey stranger = new SessionKey(3);
    core.apply(new Input.Opened(0, stranger, 3, "", true, false));
    core.apply(new Input.PartlyReceived(0, stranger, 300_000));

    assertThat(outputs).endsWith(new Output.DropLink(stranger), new Output.Ended(stranger));
  }
}
