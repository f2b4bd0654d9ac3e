package tactus.tools.cli.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import tactus.tools.launcher.agent.Build;

/** The files that a build leaves, where the manual says that they are. */
class ReleasedFilesIT {
  private static final String PACKAGE = "tactus-" + Build.version();

  @Test
  void everyDocumentedPathIsThere() throws IOException {
    Facts today = new Facts();
    for (String name : Release.list("paths.txt").subjects()) {
      Path path = Checkout.ROOT.resolve(name.replace("VERSION", Build.version()));
      if (Files.isDirectory(path)) {
        today.state(name, "is a folder");
      } else if (Files.exists(path)) {
        today.state(name, Files.isExecutable(path) ? "is a program" : "is a file");
        today.imply(name, "is a file");
      }
    }
    try (JarFile jar = new JarFile(inCheckout("benchmarks/target/tactus.jar").toFile())) {
      today.state(
          "benchmarks/target/tactus.jar",
          "starts " + jar.getManifest().getMainAttributes().getValue("Main-Class"));
    }
    Release.assertListHolds("paths.txt", today);
  }

  /** The other jars in {@code lib} come and go, as users are told to take {@code lib/*}. */
  @Test
  void thePackageHoldsWhatItHeld() throws IOException {
    Facts today = new Facts();
    try (ZipFile zip = new ZipFile(inCheckout("benchmarks/target/" + PACKAGE + ".zip").toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .map(name -> name.replace(PACKAGE + "/", ""))
          .filter(name -> !name.matches(".*/|lib/(?!tactus.jar).*|"))
          .forEach(today::state);
    }
    Release.assertListHolds("package.txt", today);
  }

  @Test
  void librtiAloneHasBothOfItsApis() {
    Facts released = Release.list(ClassesTest.OFFERED);
    released.subjects().removeIf(name -> !name.matches("(hla|tactus\\.librti)\\..*"));
    Signatures jar = new Signatures(List.of(inCheckout("librti-java/target/librti.jar")));
    Release.assertHolds("librti.jar", released, jar.of(released.subjects()));
  }

  @Test
  void theJarsInLibHaveEveryOfferedClass() throws IOException {
    Facts released = Release.list(ClassesTest.OFFERED);
    try (Stream<Path> jars = Files.list(inCheckout("benchmarks/target/lib"))) {
      Release.assertHolds("lib/*", released, new Signatures(jars.toList()).of(released.subjects()));
    }
  }

  private static Path inCheckout(String path) {
    return Checkout.ROOT.resolve(path);
  }
}
