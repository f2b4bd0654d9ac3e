package tactus.core.replay;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.execution.Directory;
import tactus.core.execution.FedExec;
import tactus.core.federation.Environment;
import tactus.core.wire.Frames;

/** Rules out the sources of difference between JVMs that can be seen in the code. */
class DeterminismRulesTest {
  /** The part of rti-core that stands between the core and the world. */
  private static final DescribedPredicate<JavaClass> HOST =
      resideInAPackage("tactus.core.session").or(belongToAnyOf(Directory.class, Environment.class));

  /** What only librti runs. */
  private static final String CLIENT = "tactus\\.core\\.(mirror\\..*|multicast\\.Participant.*)";

  /**
   * These have hash maps only with numbers or text for keys, whose hashes are the same in any JVM.
   * Their order shows in reports and saves.
   */
  private static final String HASHED_BY_VALUE =
      "tactus\\.core\\.(federation\\.Subscriptions|topology\\.Interests|fom\\.Definition)";

  private static JavaClasses all;
  private static JavaClasses core;

  @BeforeAll
  static void importClasses() {
    all =
        new ClassFileImporter()
            .withImportOption(
                place -> !place.contains("/core/fedpro/") && !place.contains("/core/saved/"))
            .importUrls(
                Stream.of(FedExec.class, Frames.class)
                    .map(each -> each.getProtectionDomain().getCodeSource().getLocation())
                    .toList());
    core =
        all.that(not(HOST).and(describe("not librti's", type -> !type.getName().matches(CLIENT))));
  }

  private static DescribedPredicate<JavaAccess<?>> target(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return describe(
        "the target matches " + pattern,
        access -> compiled.matcher(access.getTarget().getFullName()).matches());
  }

  @Test
  void theCoreKnowsNothingOfItsHost() {
    noClasses().should().dependOnClassesThat(HOST).check(core);
  }

  @Test
  void theHostChangesAFederationOnlyThroughInputs() {
    noClasses()
        .that(HOST)
        .should()
        .accessTargetWhere(target(".*\\.FedExec\\.(?!(<init>|name|timeKind|setup|members)\\().*"))
        .check(all);
  }

  @Test
  void federationsShareNoVariable() {
    fields().that().areStatic().should().beFinal().check(core);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Orders that differ between JVMs. Ordered and the linked collections keep theirs.
        "java\\.util\\.(Set|Map)\\.(copyOf|ofEntries)\\(.*",
        "java\\.util\\.Set\\.of\\(.*(,|\\[).*",
        "java\\.util\\.Map\\.of\\(.*,.*,.*",
        "java\\.util\\.(Identity|Weak)HashMap\\..*",
        "java\\.util\\.stream\\.Collectors\\.(toSet|toUnmodifiable(Set|Map))\\(.*",
        "java\\.util\\.stream\\.Collectors\\.(toMap|groupingBy)\\((?!.*Supplier).*",
        ".*\\.(parallel|parallelStream|findAny|identityHashCode)\\(.*",
        // The machine and its settings.
        "java\\.lang\\.System\\.(?!arraycopy).*",
        "java\\.lang\\.(Runtime|ref\\.\\w+)\\..*",
        "java\\.(text|time)\\..*",
        "java\\.util\\.(Locale\\.getDefault|TimeZone|Calendar|Date|UUID|\\w*Random)\\b.*",
        "java\\.security\\.SecureRandom\\..*",
        "java\\.nio\\.charset\\.Charset\\.defaultCharset.*",
        "java\\.lang\\.String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)",
        // These may round differently on another processor. StrictMath does not.
        "java\\.lang\\.Math\\.(pow|exp\\w*|log\\w*|a?(sin|cos|tan)\\w?|cbrt|hypot|random)\\(.*"
      })
  void theCoreDoesNotUse(String pattern) {
    noClasses().should().accessTargetWhere(target(pattern)).check(core);
  }

  @Test
  void hashTablesKeepTheOrderOfTheirEntries() {
    noClasses()
        .that()
        .haveNameNotMatching(HASHED_BY_VALUE)
        .should()
        .accessTargetWhere(target("java\\.util\\.Hash(Map|Set)\\.<init>.*"))
        .check(core);
  }

  /** {@code %d} and {@code %f} write the locale's digits, and {@code %n} the system's line end. */
  @Test
  void noFormatDependsOnTheLocale() throws IOException {
    Pattern localized = Pattern.compile("\"[^\"]*%[-+0,(.\\d$]*[dfegntT][^\"]*\"");
    for (String module : List.of("rti-core", "rti-protocol")) {
      Path sources = Path.of(System.getProperty("tactus.root"), module, "src/main/java");
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readAllLines(file))
              .as(file.toString())
              .noneMatch(localized.asPredicate());
        }
      }
    }
  }
}
