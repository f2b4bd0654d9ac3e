package tactus.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fedpro.OrderType;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.topology.Topology;
import tactus.core.wire.Edition;

/**
 * A federation driven by short commands, such as {@code A nmr 10}, whose every effect comes back as
 * a line, such as {@code A granted 10}. Each federate publishes and subscribes to both classes.
 */
final class TimeWorld {
  static final String FED =
      """
      (FED (Federation Time) (FEDversion v1.3)
        (objects (class ObjectRoot))
        (interactions (class InteractionRoot reliable receive
          (class Timed reliable timestamp) (class Plain reliable receive) %s)))
      """
          .formatted(
              Stream.of("A B C D F1 F2 F3 F4 F5 F6".split(" "))
                  .map("(class From%s reliable timestamp)"::formatted)
                  .collect(Collectors.joining(" ")));

  private static final Map<String, String> CALLS =
      Map.ofEntries(
          Map.entry("tar", "timeAdvanceRequestRequest { time ? }"),
          Map.entry("tara", "timeAdvanceRequestAvailableRequest { time ? }"),
          Map.entry("nmr", "nextMessageRequestRequest { time ? }"),
          Map.entry("nmra", "nextMessageRequestAvailableRequest { time ? }"),
          Map.entry("flush", "flushQueueRequestRequest { time ? }"),
          Map.entry("regulate", "enableTimeRegulationRequest { lookahead ? }"),
          Map.entry("modify", "modifyLookaheadRequest { lookahead ? }"),
          Map.entry("unregulate", "disableTimeRegulationRequest {}"),
          Map.entry("constrain", "enableTimeConstrainedRequest {}"),
          Map.entry("unconstrain", "disableTimeConstrainedRequest {}"),
          Map.entry("async", "enableAsynchronousDeliveryRequest {}"),
          Map.entry("unasync", "disableAsynchronousDeliveryRequest {}"),
          Map.entry("galt", "queryGALTRequest {}"),
          Map.entry("lits", "queryLITSRequest {}"),
          Map.entry("time", "queryLogicalTimeRequest {}"),
          Map.entry("lookahead", "queryLookaheadRequest {}"),
          Map.entry("resign", "resignFederationExecutionRequest { resignAction: NO_ACTION }"));

  private final Directory directory = new Directory(new TestEnvironment());
  private final Map<String, Peer> peers = new TreeMap<>();
  private final Map<String, InteractionClassHandle> classes = new HashMap<>();
  private final Set<String> apart = new HashSet<>();
  private final boolean integer;

  TimeWorld(boolean integer) {
    this.integer = integer;
    Peer.connected(directory, "")
        .ok(
            "createFederationExecutionWithTimeRequest { federationName: 'f' fomModule { file { name: 'time.fed' content: ? } } logicalTimeImplementationName: ? }",
            FED,
            integer ? "HLAinteger64Time" : "HLAfloat64Time");
  }

  /** Runs a command, and returns its result and then each federate's callbacks, by name. */
  List<String> run(String command) {
    List<String> words = List.of(command.split(" ", -1));
    String name = words.get(0);
    String verb = words.get(1);
    List<String> arguments = words.subList(2, words.size());
    List<String> lines = new ArrayList<>();
    switch (verb) {
      case "join" -> join(name, arguments);
      case "seal" -> seal(peers.get(name));
      case "crash" -> peers.get(name).session.linkClosed();
      default -> {
        String result = describe(verb, call(name, verb, arguments));
        if (result != null) {
          lines.add(name + " " + result);
        }
      }
    }
    peers.forEach(
        (each, peer) -> peer.takeCallbacks().forEach(c -> lines.add(each + " " + describe(c))));
    return lines;
  }

  private void seal(Peer registrar) {
    registrar.ok(
        "registerFederationSynchronizationPointRequest { synchronizationPointLabel: ? }",
        Topology.LABEL);
    for (Peer peer : peers.values()) {
      peer.ok(
          "synchronizationPointAchievedRequest { synchronizationPointLabel: ? successfully: true }",
          Topology.LABEL);
    }
    for (Peer peer : peers.values()) {
      peer.callbacks.removeIf(
          callback -> callback.getCallbackRequestCase().name().contains("SYNCHRONIZ"));
    }
  }

  private InteractionClassHandle classNamed(Peer peer, String name) {
    return classes.computeIfAbsent(
        name,
        unused ->
            peer.ok("getInteractionClassHandleRequest { interactionClassName: ? }", name)
                .getGetInteractionClassHandleResponse()
                .getResult());
  }

  /**
   * {@code join [evolved] [apart] [constrained] [LOOKAHEAD]}; one that is apart has only a class of
   * its own.
   */
  private void join(String name, List<String> options) {
    Peer peer =
        Peer.connected(directory, options.contains("evolved") ? Edition.EVOLVED_SETTING : "");
    peers.put(name, peer);
    peer.ok("joinFederationExecutionWithNameRequest { federateName: ? federationName: 'f' }", name);
    if (options.contains("apart")) {
      apart.add(name);
      peer.ok(
          "publishInteractionClassRequest { interactionClass ? }", classNamed(peer, "From" + name));
    }
    for (String className : apart.contains(name) ? List.<String>of() : List.of("Timed", "Plain")) {
      InteractionClassHandle handle = classNamed(peer, className);
      peer.ok("publishInteractionClassRequest { interactionClass ? }", handle);
      peer.ok("subscribeInteractionClassRequest { interactionClass ? }", handle);
    }
    for (String option : options) {
      if (option.equals("constrained")) {
        peer.ok(CALLS.get("constrain"));
      } else if (!option.equals("evolved") && !option.equals("apart")) {
        peer.ok(CALLS.get("regulate"), time(option));
      }
    }
    peer.callbacks.clear();
  }

  private CallResponse call(String name, String verb, List<String> arguments) {
    Peer peer = peers.get(name);
    if (verb.equals("hears")) {
      return peer.call(
          "subscribeInteractionClassRequest { interactionClass ? }",
          classNamed(peer, "From" + arguments.get(0)));
    }
    if (verb.equals("unsubscribe")) {
      return peer.call(
          "unsubscribeInteractionClassRequest { interactionClass ? }", classes.get("Timed"));
    }
    if (!verb.equals("send") && !verb.equals("post")) {
      return peer.call(CALLS.get(verb), arguments.stream().map(this::time).toArray());
    }
    InteractionClassHandle handle =
        classes.get(apart.contains(name) ? "From" + name : verb.equals("send") ? "Timed" : "Plain");
    return arguments.size() == 1
        ? peer.call(
            "sendInteractionRequest { interactionClass ? userSuppliedTag: ? }",
            handle,
            arguments.get(0))
        : peer.call(
            "sendInteractionWithTimeRequest { interactionClass ? userSuppliedTag: ? time ? }",
            handle,
            arguments.get(0),
            time(arguments.get(1)));
  }

  private String describe(String verb, CallResponse response) {
    if (response.hasExceptionData()) {
      return "raises " + response.getExceptionData().getExceptionName();
    }
    return switch (verb) {
      case "galt" -> "galt " + show(response.getQueryGALTResponse().getResult());
      case "lits" -> "lits " + show(response.getQueryLITSResponse().getResult());
      case "time" -> "time " + show(response.getQueryLogicalTimeResponse().getResult());
      case "lookahead" ->
          "lookahead " + show(response.getQueryLookaheadResponse().getResult().getData());
      default -> null;
    };
  }

  private String describe(CallbackRequest callback) {
    return switch (callback.getCallbackRequestCase()) {
      case TIMEADVANCEGRANT -> "granted " + show(callback.getTimeAdvanceGrant().getTime());
      case FLUSHQUEUEGRANT ->
          "granted "
              + show(callback.getFlushQueueGrant().getTime())
              + " optimistic "
              + show(callback.getFlushQueueGrant().getOptimisticTime());
      case TIMEREGULATIONENABLED ->
          "regulating " + show(callback.getTimeRegulationEnabled().getTime());
      case TIMECONSTRAINEDENABLED ->
          "constrained " + show(callback.getTimeConstrainedEnabled().getTime());
      case RECEIVEINTERACTION ->
          "gets " + callback.getReceiveInteraction().getUserSuppliedTag().toStringUtf8();
      case RECEIVEINTERACTIONWITHTIME -> {
        var message = callback.getReceiveInteractionWithTime();
        boolean sentOrdered = message.getSentOrderType() == OrderType.TIMESTAMP;
        assertThat(message.hasOptionalRetraction()).isEqualTo(sentOrdered);
        String order =
            message.getReceivedOrderType() == OrderType.TIMESTAMP
                ? ""
                : sentOrdered ? " unordered" : " sent unordered";
        yield "gets "
            + message.getUserSuppliedTag().toStringUtf8()
            + " "
            + show(message.getTime())
            + order;
      }
      default -> throw new AssertionError(callback);
    };
  }

  private LogicalTime time(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(8);
    if (integer) {
      bytes.putLong(text.equals("final") ? Long.MAX_VALUE : Long.parseLong(text));
    } else {
      bytes.putDouble(text.equals("final") ? Double.MAX_VALUE : Double.parseDouble(text));
    }
    return LogicalTime.newBuilder().setData(ByteString.copyFrom(bytes.array())).build();
  }

  private String show(TimeQueryReturn answer) {
    String time = show(answer.getLogicalTime());
    return answer.getLogicalTimeIsValid() ? time : "undefined";
  }

  private String show(LogicalTime time) {
    return show(time.getData());
  }

  private String show(ByteString data) {
    if (data.equals(time("final").getData())) {
      return "final";
    }
    ByteBuffer bytes = data.asReadOnlyByteBuffer();
    return integer
        ? Long.toString(bytes.getLong())
        : Double.toString(bytes.getDouble()).replaceFirst("\\.0$", "");
  }
}
