package tactus.core.fom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tactus.core.model.ObjectModel;

/** Opens object models that others have published. They are not ours to ship, so may be absent. */
class PublishedModelsTest {
  private static final Path SETS = Path.of(System.getProperty("tactus.root"), "../shared/foms");

  @BeforeEach
  void needsThePublishedModels() {
    assumeTrue(Files.isDirectory(SETS), "skipped: the published object models are not here");
  }

  @TestFactory
  Stream<DynamicTest> everySetOpensWithItsCountsAndSamples() throws IOException {
    return Files.readAllLines(SETS.resolve("sets.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) throws IOException {
    List<ModuleSource> files = load(row[0], row[2].split(",", -1));
    boolean isMim = row[0].startsWith("mim-");
    Fdd fdd = isMim ? Fdd.create(List.of(), files.get(0)) : Fdd.create(files, null);
    ObjectModel model = fdd.model();

    assertThat(fdd.declaredClasses())
        .filteredOn(name -> model.objectClass(name) != null)
        .hasSize(Integer.parseInt(row[3]));
    assertThat(fdd.declaredClasses())
        .filteredOn(name -> model.interactionClass(name) != null)
        .hasSize(Integer.parseInt(row[4]));
    assertThat(model.objectClass(row[5]).name()).isEqualTo(row[5]);
    if (!row[6].equals("-")) {
      assertThat(model.objectClass(row[5]).attribute(row[6]).name()).isEqualTo(row[6]);
    }
    if (!row[7].equals("-")) {
      assertThat(model.interactionClass(row[7]).name()).isEqualTo(row[7]);
    }

    assertThat(ObjectModel.decode(model.encode()).tables()).isEqualTo(model.tables());
    assertThat(Fdd.decode(fdd.encode()).model().tables()).isEqualTo(model.tables());
    Fdd reread =
        Fdd.create(List.of(new ModuleSource("fdd.xml", fdd.toXml().getBytes(UTF_8))), null);
    assertThat(reread.model().tables()).isEqualTo(model.tables());
    Collections.reverse(files);
    assertThat(Fdd.create(files, null).model().tables()).isEqualTo(model.tables());
  }

  private static List<ModuleSource> load(String set, String... names) throws IOException {
    List<ModuleSource> files = new ArrayList<>();
    for (String name : names) {
      files.add(new ModuleSource(name, Files.readAllBytes(SETS.resolve(set).resolve(name))));
    }
    return files;
  }
}
