package tactus.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may know of whom, as docs/architecture.md has it. */
class ArchitectureTest {
  private static JavaClasses classes;

  @BeforeAll
  static void importModules() {
    Path root = Path.of(System.getProperty("tactus.root"));
    ImportOption handWritten =
        location -> !location.contains("/core/fedpro/") && !location.contains("/core/saved/");
    classes =
        new ClassFileImporter()
            .withImportOption(handWritten)
            .importPaths(
                Stream.of(
                        "rti-protocol",
                        "rti-core",
                        "rti-exec",
                        "librti-java",
                        "cspe-emulator",
                        "cspe-handler",
                        "benchmarks")
                    .map(module -> root.resolve(module + "/target/classes"))
                    .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "tactus.core.., tactus.exec.. tactus.librti.. tactus.emulator.. tactus.handler.. tactus.benchmarks.. hla.. io.netty.. org.slf4j..",
    "tactus.exec.., tactus.librti.. tactus.emulator.. tactus.handler.. tactus.benchmarks.. hla..",
    "tactus.librti.., tactus.exec.. tactus.emulator.. tactus.handler.. tactus.benchmarks..",
    "hla.., tactus..",
    "tactus.emulator.., hla.. tactus.core.. tactus.exec.. tactus.librti.. tactus.handler.. tactus.benchmarks..",
    "tactus.handler.., tactus.core.. tactus.exec.. tactus.benchmarks.. tactus.emulator.engine.."
  })
  void aModuleKnowsOnlyWhatItShould(String module, String strangers) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(strangers.split(" ", -1))
        .check(classes);
  }

  @Test
  void theCompactApiAndTheHandlerRunOnAnyRti() {
    noClasses()
        .that()
        .resideInAnyPackage("tactus.librti.compact..", "tactus.handler..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("tactus\\.(core|librti\\.(?!compact)).*")
        .check(classes);
  }

  @Test
  void theCoreHasNoSocketFileThreadClockOrChance() {
    noClasses()
        .that()
        .resideInAPackage("tactus.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.net..",
            "java.nio.channels..",
            "java.nio.file..",
            "java.util.concurrent",
            "java.time..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Random.class, File.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .check(classes);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("tactus.(*).(*)..").should().beFreeOfCycles().check(classes);
  }
}
