package tactus.emulator.input;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.ReaderException;
import tactus.text.TextFiles;

/** Parses a file to YAML nodes, which know their lines and leave a name such as NO as text. */
final class YamlFile {

  private YamlFile() {}

  static Node parse(Path path, String text) throws InputException {
    try {
      Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
      if (root == null) {
        throw new InputException(path + ": the file is empty");
      }
      return root;
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      throw new InputException(path + ":" + line + ": not valid YAML: " + e.getProblem());
    } catch (ReaderException e) {
      throw new InputException(
          "%s: holds the control character U+%04X; save it as UTF-8 text"
              .formatted(path, e.getCodePoint()));
    } catch (YAMLException e) {
      throw new InputException(path + ": not valid YAML: " + e.getMessage());
    }
  }

  /** A mistake at the line on which {@code place} starts. */
  static InputException errorAt(Path path, Node place, String problem) {
    return new InputException(path + ":" + (place.getStartMark().getLine() + 1) + ": " + problem);
  }

  static String text(Path path, Consumer<String> warnings) throws InputException {
    try {
      return TextFiles.read(path, TextFiles.USUAL_MAX_BYTES, warnings);
    } catch (IOException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
