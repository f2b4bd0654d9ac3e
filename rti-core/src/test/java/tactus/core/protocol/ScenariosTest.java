package tactus.core.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.protobuf.Descriptors.Descriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.replay.OtherJvm;
import tactus.core.replay.Recording;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;

/** Every call and callback of the Federate Protocol, as a client without extensions sees it. */
class ScenariosTest {
  static final List<String> OF_BOTH_EDITIONS =
      List.of(
          "federation",
          "objects",
          "ownership",
          "time",
          "sealed",
          "regions",
          "delayed",
          "clock",
          "management");
  static final List<String> OF_HLA4 = List.of("hla4", "management-hla4");

  private final Traffic traffic = new Traffic();
  private final List<DynamicTest> tests = new ArrayList<>();

  @TestFactory
  List<DynamicTest> scenarios(@TempDir Path folder) {
    traffic.recording = new Recording();
    for (Edition edition : Edition.values()) {
      OF_BOTH_EDITIONS.forEach(file -> add(file, edition));
    }
    OF_HLA4.forEach(file -> add(file, Edition.HLA4));
    // Dynamic tests run in order, so these see the traffic of all the others.
    tests.add(dynamicTest("every call has succeeded", this::everyCallHasSucceeded));
    tests.add(dynamicTest("every callback has been made", this::everyCallbackHasBeenMade));
    tests.add(
        dynamicTest(
            "all were traced",
            () -> assertThat(traffic.traced).containsAll(calls()).containsAll(traffic.callbacks)));
    tests.add(dynamicTest("Evolved got no callback of HLA 4", this::evolvedGotOnlyItsOwn));
    tests.add(
        dynamicTest(
            "every exception is declared", () -> assertThat(traffic.undeclared()).isEmpty()));
    tests.add(
        dynamicTest(
            "another JVM gives the same bytes",
            () ->
                assertThat(OtherJvm.replay(traffic.recording.writeTo(folder.resolve("scenarios"))))
                    .matches(OtherJvm.SAME)));
    return tests;
  }

  private void add(String file, Edition edition) {
    Script.read(file + ".txt")
        .forEach(
            (title, steps) ->
                tests.add(
                    dynamicTest(
                        edition + ": " + title, () -> new Stage(edition, traffic).play(steps))));
  }

  private void everyCallHasSucceeded() {
    assertThat(calls()).hasSize(178).isSubsetOf(traffic.succeeded);
  }

  private void everyCallbackHasBeenMade() {
    assertThat(standardFields(CallbackRequest.getDescriptor()))
        .hasSize(62)
        .isSubsetOf(traffic.callbacks);
  }

  private void evolvedGotOnlyItsOwn() {
    assertThat(traffic.evolvedCallbacks)
        .isNotEmpty()
        .doesNotContain(
            "flushQueueGrant",
            "federateResigned",
            "receiveDirectedInteraction",
            "receiveDirectedInteractionWithTime");
  }

  static List<String> calls() {
    return standardFields(CallRequest.getDescriptor()).stream()
        .map(name -> name.replaceFirst("Request$", ""))
        .toList();
  }

  private static List<String> standardFields(Descriptor message) {
    return message.getFields().stream()
        .filter(field -> field.getNumber() < Extensions.FIRST_FIELD)
        .map(field -> field.getName())
        .toList();
  }
}
