package tactus.handler.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FederateDefinitionTest {
  @TempDir Path folder;

  private FederateDefinition read(String text) throws Exception {
    return FederateDefinition.read(Files.writeString(folder.resolve("b.yaml"), text));
  }

  @Test
  void takesItsNeighboursForTheFederationUnlessTold() throws Exception {
    assertThat(read("name: B\nreceives-from: C\nsends-to: [C, A]\n"))
        .isEqualTo(
            new FederateDefinition(
                "B", "CSPE", List.of("A", "B", "C"), List.of("C"), List.of("A", "C")));
    assertThat(read("name: B\nfederates: [Z, B]\nsends-to:\n").others()).containsExactly("Z");
  }

  @Test
  void refusesANeighbourOutsideTheFederation() {
    assertThatThrownBy(() -> read("name: B\nsends-to: C\nfederates: [A, B]\n"))
        .hasMessageEndingWith("b.yaml:3: 'federates' must also list C");
  }

  @Test
  void refusesALinkToItself() {
    assertThatThrownBy(() -> read("name: B\nsends-to: [A, B]\n"))
        .hasMessageEndingWith("b.yaml:2: 'sends-to' cannot list B itself");
  }
}
