package tactus.tools.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a test needs that a contributor's machine may lack. Without it the test is skipped, and says
 * so. Where the variable {@code CI} is set it fails, so that CI cannot pass by testing less.
 */
public final class Needs {
  private Needs() {}

  /** Goes on only if {@code what} is present. */
  public static void require(boolean present, String what) {
    if (!present) {
      lacks(what, System.getenv("CI") != null, System.err);
    }
  }

  /** Returns a file or folder of the reference material that lies beside the checkout. */
  public static Path reference(String name) {
    Path path = Path.of(System.getProperty("tactus.root"), "../shared", name);
    require(Files.exists(path), path.normalize().toString());
    return path;
  }

  static void lacks(String what, boolean inCi, PrintStream log) {
    if (inCi) {
      fail("CI must have " + what);
    }
    // Maven counts skipped tests, but does not print their reasons.
    log.println("Skipped: this test needs " + what);
    abort("this test needs " + what);
  }
}
