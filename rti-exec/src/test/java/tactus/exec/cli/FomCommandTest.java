package tactus.exec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tactus.tools.testing.Needs;

class FomCommandTest {
  private static final String SHIPS =
      """
      (FED (spaces (space Chart (dimension Berth)))
        (objects (class ObjectRoot
          (class Ship (attribute Position best_effort receive Chart) (class Tug))
          (class Ship-yard)))
        (interactions (class InteractionRoot (class Horn reliable receive (parameter Blasts)))))
      """;
  private static final String CARGO =
      """
      <objectModel><objects><objectClass name="HLAobjectRoot">
        <objectClass name="Ship">
          <directedInteraction name="Horn"/>
          <attribute name="%s" dataType="Kärra" order="TimeStamp"/>
        </objectClass>
      </objectClass></objects></objectModel>
      """;

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  private static Result run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        new CommandLine(new FomCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Result(status, out.toString(), err.toString());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsTheMergedTreeAndWarnsApart() throws IOException {
    Path cargo = file("cargo.xml", CARGO.formatted("Load"));
    Result result = run(file("ships.fed", SHIPS), cargo);

    assertThat(result.status()).isZero();
    assertThat(result.out())
        .isEqualToNormalizingNewlines(
            """
            HLAobjectRoot
              - HLAprivilegeToDeleteObject: HLAtoken (HLAreliable, TimeStamp)
              Ship
                - Load: Kärra (HLAreliable, TimeStamp)
                - Position (HLAbestEffort, Receive, dimensions Berth)
                > HLAinteractionRoot.Horn (directed)
                Tug
              Ship-yard

            HLAinteractionRoot (HLAreliable, TimeStamp)
              Horn (HLAreliable, Receive)
                - Blasts

            4 object classes, 2 interaction classes
            """);
    assertThat(result.err()).startsWith("warning: " + cargo + ":4: ").hasLineCount(1);
  }

  @Test
  void aConflictFailsWithBothPlaces() throws IOException {
    Path ships = file("ships.fed", SHIPS);
    Path cargo = file("cargo.xml", CARGO.formatted("Position"));
    Result result = run(ships, cargo);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .startsWith("error: " + ships + ":3: ")
        .contains(cargo + ":4", "Ship.Position");
  }

  @Test
  void saysWhyAFileCannotBeRead() {
    assertThat(List.of(run(folder.resolve("absent.xml")), run(folder)))
        .allMatch(result -> result.status() == 1)
        .extracting(result -> result.err().strip())
        .containsExactly(
            "error: " + folder.resolve("absent.xml") + ": no such file or directory",
            "error: " + folder + ": this is a directory; name its files");
  }

  @Test
  void showsManagementClassesOnRequest() throws IOException {
    Path ships = file("ships.fed", SHIPS);
    Path mim =
        file("mim.fed", "(FED (objects (class ObjectRoot (class HLAmanager (class Site)))))");
    assertThat(run("--all", ships).out()).contains("HLAfederation", "7 object classes");
    assertThat(run("--mim", mim, ships).out()).contains("Site").doesNotContain("HLAfederation");
  }

  @Test
  void printsXmlThatOpensAsTheSameModel() throws IOException {
    Path ships = file("ships.fed", SHIPS);
    Path cargo = file("cargo.xml", CARGO.formatted("Load"));
    String xml = run("--xml", ships, cargo).out();
    assertThat(xml).isASCII();
    assertThat(run(file("merged.xml", xml)).out()).isEqualTo(run("--all", ships, cargo).out());
  }

  @Test
  void explainsItsUse() {
    assertThat(run().status()).isEqualTo(2);
    assertThat(run().err()).contains("Example:", "tactus fom ");
  }

  @Test
  void countsTheClassesOfEveryPublishedSet() throws IOException {
    Path sets = Needs.reference("foms");
    List<String> lines = Files.readAllLines(sets.resolve("sets.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      Result result =
          run(Arrays.stream(row[2].split(",", -1)).map(sets.resolve(row[0])::resolve).toArray());
      assertThat(result.status()).as(result.err()).isZero();
      assertThat(result.out())
          .as(row[0])
          .contains("\n%s object classes, %s interaction class".formatted(row[3], row[4]));
    }
  }
}
