package tactus.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FomModule;
import tactus.tools.testing.Needs;

class WireTableTest {
  @Test
  void ourMessagesAreTheStandardsButForExtensions() throws IOException {
    Path table = Needs.reference("standard/wire-fields.tsv");
    List<String> ours = new ArrayList<>();
    for (var file :
        List.of(
            FomModule.getDescriptor().getFile(),
            CallRequest.getDescriptor().getFile(),
            CallbackRequest.getDescriptor().getFile())) {
      for (var type : file.getEnumTypes()) {
        type.getValues()
            .forEach(
                value ->
                    ours.add(
                        row(type.getName(), value.getName(), value.getNumber(), "enum value")));
      }
      for (var type : file.getMessageTypes()) {
        if (type.getFields().isEmpty()) {
          ours.add(type.getName());
        }
        type.getFields().stream()
            .filter(field -> field.getNumber() < Extensions.FIRST_FIELD)
            .forEach(field -> ours.add(row(field)));
      }
    }

    assertThat(new TreeSet<>(ours))
        .isEqualTo(
            Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.strip().replaceFirst("^((?:[^\t]+\t){4})[^\t]+", "$1repeated"))
                .collect(Collectors.toCollection(TreeSet::new)));
  }

  private static String row(Descriptors.FieldDescriptor field) {
    String type =
        switch (field.getType()) {
          case MESSAGE -> field.getMessageType().getName();
          case ENUM -> field.getEnumType().getName();
          default -> field.getType().name().toLowerCase(Locale.ROOT);
        };
    return row(
        field.getContainingType().getName(),
        field.getName(),
        field.getNumber(),
        type,
        field.isRepeated() ? "repeated" : "",
        field.getContainingOneof() == null ? "" : field.getContainingOneof().getName());
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining("\t")).strip();
  }
}
