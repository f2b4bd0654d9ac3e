package tactus.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may know of whom, as docs/architecture.md has it. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("tactus.root"));
  private static JavaClasses classes;

  @BeforeAll
  static void importModules() throws IOException {
    // The rules need only the names of other classes, and reading those takes most of the time.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    ImportOption handWritten =
        location -> !location.contains("/core/fedpro/") && !location.contains("/core/saved/");
    classes =
        new ClassFileImporter()
            .withImportOption(handWritten)
            .importPaths(
                Pattern.compile("<module>(.*)</module>")
                    .matcher(Files.readString(ROOT.resolve("pom.xml")))
                    .results()
                    .map(module -> classesOf(module.group(1)))
                    .toList());
  }

  private static Path classesOf(String module) {
    return ROOT.resolve(module).resolve("target/classes");
  }

  /** By folder, because rti-protocol and rti-core share packages. */
  private static DescribedPredicate<JavaClass> in(String module) {
    Path folder = classesOf(module);
    return DescribedPredicate.describe(
        "are in " + module,
        type ->
            type.getSource()
                .map(source -> source.getUri())
                .filter(uri -> uri.getScheme().equals("file"))
                .filter(uri -> Path.of(uri).startsWith(folder))
                .isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "tactus.core.., tactus.exec.. tactus.librti.. tactus.emulator.. tactus.handler.. hla.. io.netty.. org.slf4j..",
    "tactus.exec.., tactus.librti.. tactus.emulator.. tactus.handler.. hla..",
    "tactus.librti.., tactus.exec.. tactus.emulator.. tactus.handler..",
    "tactus.librti.engine.., hla.. io.netty.. org.slf4j..",
    "hla.., tactus..",
    "tactus.text.., hla.. tactus.core.. tactus.exec.. tactus.librti.. tactus.emulator.. tactus.handler..",
    "tactus.emulator.., hla.. tactus.core.. tactus.exec.. tactus.librti.. tactus.handler..",
    "tactus.handler.., tactus.core.. tactus.exec.. tactus.emulator.engine..",
    "tactus.tools.launcher.., hla.. tactus.core.. tactus.exec.. tactus.librti.. tactus.handler.. tactus.benchmarks..",
    "tactus.tools.reports.., hla.. tactus.core.. tactus.exec.. tactus.librti.. tactus.handler.. tactus.benchmarks..",
    "tactus.tools.models.., tactus.core.. tactus.exec.. tactus.benchmarks.."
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
  void theLibrariesKnowNoToolButTheDecoderOfText() {
    noClasses()
        .that()
        .resideOutsideOfPackages("tactus.tools..", "tactus.benchmarks..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("tactus\\.(benchmarks|tools\\.(?!text)).*")
        .check(classes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rti-protocol", "librti-java/engine", "librti-java"})
  void aFederateCarriesNoneOfTheExecutivesLogic(String module) {
    noClasses().that(in(module)).should().dependOnClassesThat(in("rti-core")).check(classes);
  }

  @Test
  void onlyTheBindingKnowsAnEditionsApi() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "tactus.librti.client..", "tactus.librti.services..", "tactus.librti.link..")
        // Two of its released methods declare an exception of the 2010 API.
        .and()
        .doNotHaveSimpleName("Settings")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "hla..",
            "tactus.librti.ambassador..",
            "tactus.librti.callback..",
            "tactus.librti.value..")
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
  void theCoreAndTheEngineHaveNoSocketFileThreadClockOrChance() {
    noClasses()
        .that()
        .resideInAnyPackage("tactus.core..", "tactus.librti.engine..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "java.net..",
                    "java.nio.channels..",
                    "java.nio.file..",
                    "java.util.concurrent",
                    "java.time..")
                .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(TimeUnit.class))))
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
    slices().matching("tactus.tools.launcher.(*)..").should().beFreeOfCycles().check(classes);
  }
}
