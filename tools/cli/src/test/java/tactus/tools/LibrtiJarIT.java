package tactus.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.exec.server.RtiExec;

/** librti.jar as a federate meets it. */
class LibrtiJarIT {
  private static final Path JAR =
      Path.of(System.getProperty("tactus.root"), "librti-java/target/librti.jar");

  /** It sends a burst and exits at once, with no resign, as test programs and crashes do. */
  private static final String HASTY =
      """
      import hla.rti1516e.*;
      public class Hasty {
        public static void main(String[] args) throws Exception {
          RTIambassador rti = RtiFactoryFactory.getRtiFactory("Tactus").getRtiAmbassador();
          rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED);
          rti.joinFederationExecution("hasty", "Ping");
          InteractionClassHandle ping = rti.getInteractionClassHandle("Ping");
          rti.publishInteractionClass(ping);
          ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
          for (int i = 0; i < 20_000; i++) rti.sendInteraction(ping, none, null);
          System.exit(0);
        }
      }
      """;

  @TempDir Path directory;

  @Test
  void holdsNothingThatCouldClashWithAFederatesOwnLibraries() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .contains("META-INF/services/hla.rti1516e.RtiFactory", "META-INF/NOTICE")
          .allMatch(name -> name.matches("(hla/rti1516e|tactus/librti|META-INF)/.*"));
    }
  }

  @Test
  void findsTheExecutiveByTheVariableSaysNothingAndLosesNoSendAtExit() throws Exception {
    AtomicInteger received = new AtomicInteger();
    var counter =
        new tactus.librti.compact.FederateAmbassador() {
          @Override
          public void receiveInteraction(String type, Map<String, byte[]> parameters, double time) {
            received.incrementAndGet();
          }
        };
    try (RtiExec exec = RtiExec.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        var rti =
            tactus.librti.compact.RTIAmbassador.connect(
                "localhost:" + exec.address().getPort(), counter)) {
      rti.createOrJoin(
          "Ping", "listener", Path.of(System.getProperty("tactus.root"), "examples/Ping.xml"));
      rti.subscribeInteractionClass("Ping");
      Path source = Files.writeString(directory.resolve("Hasty.java"), HASTY);
      ProcessBuilder builder =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  JAR.toString(),
                  source.toString())
              .redirectErrorStream(true);
      builder.environment().clear();
      builder.environment().put("TACTUS_RTI", "localhost:" + exec.address().getPort());
      Process hasty = builder.start();

      assertThat(hasty.getInputStream()).isEmpty();
      assertThat(hasty.waitFor()).isZero();
      while (received.get() < 20_000) {
        rti.tick();
      }
    }
  }
}
