package tactus.tools.launcher.agent;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.Objects;
import java.util.zip.ZipEntry;

/** Which Tactus this is. */
public final class Build {
  private static final String UNKNOWN = "unknown";

  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /**
   * Tells apart two checkouts of one version, by the checksums that their jars list. Every jar with
   * a {@code tactus} package counts.
   */
  public static String fingerprint() {
    long sum = 0;
    try {
      for (URL folder : Collections.list(Build.class.getClassLoader().getResources("tactus/"))) {
        if (!(folder.openConnection() instanceof JarURLConnection jar)) {
          return UNKNOWN;
        }
        sum +=
            jar.getJarFile().stream()
                .filter(entry -> entry.getName().endsWith(".class"))
                .mapToLong(ZipEntry::getCrc)
                .sum();
      }
    } catch (IOException unreadable) {
      return UNKNOWN;
    }
    return Long.toHexString(sum);
  }
}
