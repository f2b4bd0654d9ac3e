package tactus.core.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallRequest;
import tactus.core.fom.Fdd;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectModel;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.Handles;
import tactus.tools.testing.Slow;

/** Plants a source of difference between JVMs in a copy of one class, and sees a replay fail. */
@Slow
class PlantedDifferenceTest {
  private static final Path ROOT = Path.of(System.getProperty("tactus.root"));
  private static final ObjectModel MODEL = Fdd.create(List.of(), null).model();

  private static Path recording;

  record Plant(String module, String source, String sound, String faulty) {}

  /** Records one federate that does something for each plant to change. */
  @BeforeAll
  static void record(@TempDir Path folder) throws IOException {
    Recording recorder = new Recording();
    Directory directory = new Directory(new TestEnvironment());
    directory.create("f", TimeKind.INTEGER64, Fdd.create(List.of(), null));
    Peer peer = new Peer(directory, event -> {}, recorder).open();
    peer.ok("connectRequest {}");
    peer.call(
        "joinFederationExecutionWithModulesRequest { federationName: 'f' additionalFomModules { fomModule { file { name: 'm.xml' content: ? } } } }",
        "<objectModel><objects></objectModel>");
    peer.ok("joinFederationExecutionRequest { federationName: 'f' }");
    setEverySwitchWrongly(peer);
    peer.ok("requestFederationSaveRequest { label: 's' }");
    peer.ok("federateSaveBegunRequest {}");
    peer.ok("federateSaveCompleteRequest {}");
    peer.feed(new byte[] {0, 0, 0, 1});
    recording = recorder.writeTo(folder.resolve("planted"));
  }

  /** The MOM reports the first wrong parameter that it comes to. */
  private static void setEverySwitchWrongly(Peer peer) {
    InteractionClass set =
        MODEL.interactionClass("HLAmanager.HLAfederate.HLAadjust.HLAsetSwitches");
    InteractionClass report =
        MODEL.interactionClass("HLAmanager.HLAfederate.HLAreport.HLAreportMOMexception");
    peer.ok(
        "subscribeInteractionClassRequest { interactionClass ? }",
        Handles.interactionClass(report.handle()));
    peer.ok(
        "publishInteractionClassRequest { interactionClass ? }",
        Handles.interactionClass(set.handle()));
    CallRequest.Builder call = CallRequest.newBuilder();
    var send =
        call.getSendInteractionRequestBuilder()
            .setInteractionClass(Handles.interactionClass(set.handle()));
    for (var parameter : set.parameters()) {
      send.getParameterValuesBuilder()
          .addParameterHandleValueBuilder()
          .setParameterHandle(Handles.parameter(parameter.handle()))
          .setValue(
              parameter.name().equals("HLAfederate")
                  ? Handles.federate(1).getData()
                  : ByteString.copyFrom("?", UTF_8));
    }
    peer.ok(call);
  }

  static Stream<Plant> plants() {
    return Stream.of(
        new Plant(
            "rti-core",
            "federation/FederationContext",
            "return nowNanos;",
            "return System.nanoTime();"),
        new Plant("rti-protocol", "wire/FrameReader", "allows %s to %s", "allows %d to %d"),
        new Plant("rti-core", "fom/XmlErrors", "Locale.ROOT", "Locale.getDefault()"),
        new Plant(
            "rti-core",
            "management/Adjustments",
            "FederateObject.SWITCHES.forEach(",
            "java.util.Map.copyOf(FederateObject.SWITCHES).forEach("));
  }

  @Test
  void withNothingPlantedAllIsTheSame() throws IOException, InterruptedException {
    assertThat(OtherJvm.replay(recording)).matches(OtherJvm.SAME);
  }

  @ParameterizedTest
  @MethodSource("plants")
  void aPlantedDifferenceIsCaught(Plant plant, @TempDir Path classes)
      throws IOException, InterruptedException {
    Path source =
        ROOT.resolve(plant.module() + "/src/main/java/tactus/core/" + plant.source() + ".java");
    String text = Files.readString(source);
    assertThat(text).containsOnlyOnce(plant.sound());
    Path copy = classes.resolve(source.getFileName());
    Files.writeString(copy, text.replace(plant.sound(), plant.faulty()));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    classes.toString(),
                    copy.toString()))
        .isZero();

    // A JVM's own order of a map may begin as the sound one does, so several get a try.
    String verdict = "";
    for (int tries = 0; tries < 20 && !verdict.startsWith("different: "); tries++) {
      verdict = OtherJvm.replay(recording, classes);
    }
    assertThat(verdict).startsWith("different: ");
  }
}
