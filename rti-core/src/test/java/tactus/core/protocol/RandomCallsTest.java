package tactus.core.protocol;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.protocol.Script.Step;
import tactus.core.wire.Edition;

/** Any call, with any arguments, in any state that a scenario passes through. */
class RandomCallsTest {
  /** Connecting again would change a federate's edition. */
  private static final List<String> CALLS =
      ScenariosTest.calls().stream().filter(call -> !call.startsWith("connect")).toList();

  private static final int ROUNDS = Integer.getInteger("tactus.rounds", 2);

  private final Traffic traffic = new Traffic();
  private final Random random = new Random(1516);

  @Test
  void areRefusedOnlyWithDeclaredExceptions() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      for (String file : ScenariosTest.OF_BOTH_EDITIONS) {
        Edition edition = round % 2 == 0 ? Edition.HLA4 : Edition.EVOLVED;
        Script.read(file + ".txt").values().forEach(steps -> disturb(edition, steps));
      }
      for (String file : ScenariosTest.OF_HLA4) {
        Script.read(file + ".txt").values().forEach(steps -> disturb(Edition.HLA4, steps));
      }
    }
    assertThat(traffic.refusals).hasSizeGreaterThan(500);
    assertThat(traffic.undeclared()).isEmpty();
  }

  private void disturb(Edition edition, List<Step> steps) {
    Stage stage = new Stage(edition, traffic);
    List<Step> played = steps.subList(0, 1 + random.nextInt(steps.size()));
    stage.play(played);
    List<String> made = new ArrayList<>(List.of(played.get(played.size() - 1).place()));
    for (int i = 0; i < 200; i++) {
      String federate = pick(List.of("A", "A", "A", "B", "B", "B", "C"));
      String call = pick(CALLS);
      if (call.matches("resign.*|disconnect|requestFederation.*") && i < 150) {
        // After these, nearly every call is refused for the same reason.
        continue;
      }
      Descriptor request =
          CallRequest.getDescriptor().findFieldByName(call + "Request").getMessageType();
      List<String> arguments = request.getFields().stream().map(each -> any(stage, each)).toList();
      String line = federate + " " + call + " " + String.join(" ", arguments);
      try {
        CallResponse response = stage.call(federate, call, arguments);
        if (!response.getExceptionData().getDetails().startsWith("the topology is sealed")) {
          assertThat(response.getExceptionData().getExceptionName())
              .isNotEqualTo("RTIinternalError");
        }
        if (!response.hasExceptionData() && !call.startsWith("get")) {
          made.add(line);
        }
      } catch (AssertionError e) {
        throw new AssertionError(String.join("\n", made) + "\n" + line, e);
      }
    }
  }

  private String any(Stage stage, FieldDescriptor field) {
    return field.isRepeated()
        ? Stream.generate(() -> one(stage, field))
            .limit(pick(List.of(0, 1, 1, 1, 2)))
            .collect(joining(",", "[", "]"))
        : one(stage, field);
  }

  private String one(Stage stage, FieldDescriptor field) {
    return switch (field.getJavaType()) {
      case STRING -> pick(List.of("-", "convoy", "noon", "Ada", "Slow", "Vessel"));
      case BYTE_STRING -> "-";
      case BOOLEAN -> String.valueOf(random.nextBoolean());
      case INT -> String.valueOf(random.nextInt(43) - 1);
      case ENUM -> pick(field.getEnumType().getValues()).getName();
      default -> one(stage, field.getMessageType());
    };
  }

  private String one(Stage stage, Descriptor type) {
    if (type.getName().endsWith("Handle")) {
      List<String> names = stage.notation.namesOf(type.getName());
      return names.isEmpty() || random.nextInt(10) == 0 ? "bad" : pick(names);
    }
    if (type.getName().startsWith("LogicalTime")) {
      return pick(List.of("0", "1", "5", "9", "20", "-1", "NaN", "Infinity"));
    }
    if (type.getName().equals("FomModule")) {
      return pick(List.of("tug", "conflict", "broken", "missing"));
    }
    return type.getFields().stream().map(field -> any(stage, field)).collect(joining(":"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
