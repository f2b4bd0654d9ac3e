package tactus.core.fom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tactus.core.exception.ExceptionName;
import tactus.core.model.ObjectModel;
import tactus.tools.testing.Needs;

/** Opens object models that others have published. They are not ours to ship, so may be absent. */
class PublishedModelsTest {
  private static Path sets() {
    return Needs.reference("foms");
  }

  @TestFactory
  Stream<DynamicTest> everySetOpensWithItsCountsAndSamples() throws IOException {
    return Files.readAllLines(sets().resolve("sets.tsv")).stream()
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

  @Test
  void theBuiltInMimIsExactlyTheUnionOfThePublishedOnes() throws IOException {
    ModuleSource of2010 = load("mim-2010", "HLAstandardMIM.xml").get(0);
    ModuleSource of2025 = load("mim-2025", "HLAstandardMIM-2025.xml").get(0);
    Definition builtIn = StandardMim.document(StandardMim.outline());
    Map<String, String> union = new HashMap<>(structure(alone(of2010)));
    union.putAll(structure(alone(of2025)));
    // 2025 has this dimension on the class and 2010 on each attribute; ours has it in both places.
    Map<String, String> ours = structure(builtIn);
    ours.keySet()
        .removeIf(
            key ->
                key.matches("attribute .*HLAfederate\\.\\w+ dimensions")
                    && !union.containsKey(key));

    assertThat(ours).isEqualTo(union);
    assertThat(Fdd.create(List.of(), of2025).warnings()).isEmpty();
    assertThat(Fdd.create(List.of(of2010), of2025).model().tables())
        .isEqualTo(Fdd.create(List.of(), null).model().tables());
  }

  private static Definition alone(ModuleSource mim) {
    var warnings = new Warnings();
    Element module = ModuleReader.read(mim, ExceptionName.ERROR_READING_MIM, warnings);
    var document = new Definition(Kind.MODEL, "", module.place(), null);
    Merger.merge(module, document, warnings);
    return document;
  }

  private static Map<String, String> structure(Definition definition) {
    Map<String, String> facts = new HashMap<>();
    for (Definition part : definition.parts()) {
      facts.put(part.toString(), "defined");
      for (Kind.Property property : part.kind.properties()) {
        if (property.essential() && part.properties.containsKey(property.name())) {
          facts.put(part + " " + property.name(), part.text(property.name(), ""));
        }
      }
      facts.putAll(structure(part));
    }
    return facts;
  }

  private static List<ModuleSource> load(String set, String... names) throws IOException {
    List<ModuleSource> files = new ArrayList<>();
    for (String name : names) {
      files.add(new ModuleSource(name, Files.readAllBytes(sets().resolve(set).resolve(name))));
    }
    return files;
  }
}
