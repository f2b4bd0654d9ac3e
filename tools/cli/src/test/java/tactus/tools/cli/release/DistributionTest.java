package tactus.tools.cli.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;

/** The names by which users' builds, scripts and environments find Tactus. */
class DistributionTest {
  private static final Pattern VARIABLE =
      Pattern.compile("TACTUS_[A-Z_]+|JAVA_HOME|BASE_IMAGE|tactus\\.bench\\.[a-zA-Z]+");

  @Test
  void everyArtifactKeepsItsCoordinates() throws Exception {
    Facts today = new Facts();
    for (Path module : Checkout.modules()) {
      var pom =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(module.resolve("pom.xml").toFile());
      today.state(
          XPathFactory.newInstance()
              .newXPath()
              .evaluate(
                  "concat((/project/groupId | /project/parent/groupId)[last()], ':', /project/artifactId)",
                  pom));
    }
    Release.assertListHolds("coordinates.txt", today);
  }

  /** This finds a name that is lost. What each variable does is for the tests of its feature. */
  @Test
  void everyVariableIsStillRead() throws IOException {
    Facts today = new Facts();
    for (Path classes : Checkout.inEachModule("target/classes")) {
      for (String file : Checkout.filesIn(classes)) {
        if (file.endsWith(".class")) {
          stateVariables(classes.resolve(file), "the Java code", today);
        }
      }
    }
    for (String script : List.of("bin/tactus", "docker/tactus", "docker/Dockerfile")) {
      stateVariables(Checkout.ROOT.resolve(script), script, today);
    }
    Release.assertListHolds("variables.txt", today);
  }

  private static void stateVariables(Path file, String reader, Facts facts) throws IOException {
    String content = Files.readString(file, ISO_8859_1);
    // In a class file, a whole string follows the tag 1 and its length. That leaves out help texts.
    VARIABLE
        .matcher(content)
        .results()
        .filter(
            found ->
                !file.toString().endsWith(".class")
                    || content.startsWith(
                        "\1\0" + (char) found.group().length(), found.start() - 3))
        .forEach(found -> facts.state(found.group(), "is read by " + reader));
  }
}
