package tactus.benchmarks.agent;

import hla.rti1516e.RTIambassador;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tactus.core.wire.Frames;
import tactus.emulator.input.Failures;
import tactus.exec.server.RtiExec;
import tactus.handler.MiddlewareKind;

/** Which Tactus this is. */
public final class Build {
  private static final List<Class<?>> ONE_OF_EACH_JAR =
      List.of(
          Build.class,
          RtiExec.class,
          Frames.class,
          RTIambassador.class,
          Failures.class,
          MiddlewareKind.class);

  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Tells apart two checkouts of one version, by the checksums that their jars list. */
  public static String fingerprint() {
    long sum = 0;
    for (Class<?> member : ONE_OF_EACH_JAR) {
      try (ZipFile jar =
          new ZipFile(
              new File(member.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
        sum +=
            jar.stream()
                .filter(entry -> entry.getName().endsWith(".class"))
                .mapToLong(ZipEntry::getCrc)
                .sum();
      } catch (IOException | URISyntaxException noJar) {
        return "unknown";
      }
    }
    return Long.toHexString(sum);
  }
}
