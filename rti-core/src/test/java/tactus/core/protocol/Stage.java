package tactus.core.protocol;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.protocol.Script.Step;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Edition;

/** An executive and its federates, which act out one scenario. */
final class Stage {
  private static final Map<String, List<Step>> ROUTINES = Script.read("routines.txt");

  final Notation notation = new Notation();
  final TestEnvironment environment = new TestEnvironment();
  private final Map<String, Peer> peers = new LinkedHashMap<>();
  private final Edition edition;
  private final Traffic traffic;
  private Directory directory = new Directory(environment);
  private boolean created;

  /** Sets a stage whose federates are of one edition, but for E, which is always Evolved. */
  Stage(Edition edition, Traffic traffic) {
    this.edition = edition;
    this.traffic = traffic;
  }

  Peer peer(String federate) {
    return peers.computeIfAbsent(
        federate, unused -> new Peer(directory, traffic::traced, traffic.recording).open());
  }

  Edition editionOf(String federate) {
    return federate.equals("E") ? Edition.EVOLVED : edition;
  }

  void play(List<Step> steps) {
    for (Step step : steps) {
      try {
        act(step.words());
        expect(step.callbacks());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(step.place() + "\n" + e.getMessage(), e);
      }
    }
  }

  /** Takes one step, and leaves its callbacks with the peers. */
  void act(String line) {
    act(List.of(line.split(" ")));
  }

  CallResponse call(String federate, String service, List<String> arguments) {
    CallRequest.Builder call = CallRequest.newBuilder();
    FieldDescriptor field = CallRequest.getDescriptor().findFieldByName(service + "Request");
    Message.Builder request = call.newBuilderForField(requireNonNull(field, service));
    notation.fill(request, arguments);
    CallResponse response = peer(federate).call(call.setField(field, request.build()));
    traffic.answered(editionOf(federate), service, response.getExceptionData().getExceptionName());
    return response;
  }

  private void act(List<String> words) {
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "switches" -> notation.turnOn(rest);
      case "connect" -> rest.forEach(this::connect);
      case "join" -> rest.forEach(this::join);
      case "do" -> play(ROUTINES.get(String.join(" ", rest)));
      case "lose" -> peers.remove(rest.get(0)).session.linkClosed();
      case "wait" -> {
        environment.nanos += Long.parseLong(rest.get(0)) * 1_000_000;
        peers.values().forEach(peer -> peer.session.tick(environment.nanos, false));
      }
      case "restart" -> {
        peers.clear();
        directory = new Directory(environment);
      }
      default -> callAndCheck(words.get(0), rest.get(0), rest.subList(1, rest.size()));
    }
  }

  private void connect(String federate) {
    String settings = editionOf(federate) == Edition.EVOLVED ? Edition.EVOLVED_SETTING : "-";
    callAndCheck(federate, "connectWithConfiguration", List.of("-:-:" + settings, "->", "*"));
  }

  private void join(String federate) {
    connect(federate);
    if (!created) {
      act(federate + " createFederationExecution convoy convoy");
    }
    act("%1$s joinFederationExecutionWithName %1$s crew convoy -> @%1$s:*".formatted(federate));
    if (!created) {
      created = true;
      act("do names");
    }
  }

  private void callAndCheck(String federate, String service, List<String> words) {
    int mark = Math.max(words.indexOf("->"), words.indexOf("!"));
    List<String> expected = mark < 0 ? List.of() : words.subList(mark, words.size());
    CallResponse response = call(federate, service, mark < 0 ? words : words.subList(0, mark));
    List<String> outcome = new ArrayList<>();
    if (response.hasExceptionData()) {
      outcome.addAll(List.of("!", response.getExceptionData().getExceptionName()));
    } else {
      Message result = (Message) response.getAllFields().values().iterator().next();
      notation
          .show(result, expected.stream().skip(1).toList())
          .forEach(word -> outcome.addAll(List.of("->", word)));
    }
    assertThat(outcome).as(response.getExceptionData().getDetails()).isEqualTo(expected);
  }

  private void expect(List<List<String>> callbacks) {
    callbacks.forEach(words -> assertThat(peers).containsKey(words.get(0)));
    peers.forEach(
        (federate, peer) -> {
          var expected = callbacks.stream().filter(each -> each.get(0).equals(federate)).toList();
          List<List<String>> heard = new ArrayList<>();
          for (CallbackRequest callback : peer.takeCallbacks()) {
            int next = heard.size();
            heard.add(show(federate, callback, next < expected.size() ? expected.get(next) : null));
          }
          assertThat(heard).isEqualTo(expected);
          peer.answerCallbacks(Integer.MAX_VALUE);
        });
  }

  private List<String> show(String federate, CallbackRequest callback, List<String> expected) {
    var only = callback.getAllFields().entrySet().iterator().next();
    traffic.calledBack(editionOf(federate), only.getKey().getName());
    List<String> words = new ArrayList<>(List.of(federate, only.getKey().getName()));
    List<String> arguments = expected == null ? List.of() : expected.subList(2, expected.size());
    words.addAll(notation.show((Message) only.getValue(), arguments));
    return expected == null ? words : words.subList(0, Math.min(words.size(), expected.size()));
  }
}
