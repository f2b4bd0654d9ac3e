package tactus.emulator.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Parses a file to YAML nodes, which know their lines and leave a name such as NO as text. */
final class YamlFile {
  private static final int MAX_BYTES = 1 << 20;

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

  static String text(Path path) throws InputException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(path + ": the file is larger than the limit of 1 MiB");
      }
      StringWriter text = new StringWriter();
      try (Reader reader = new UnicodeReader(new ByteArrayInputStream(bytes))) {
        reader.transferTo(text);
      }
      // Text pasted from a web page or a word processor comes with no-break spaces.
      return text.toString().replace('\u00a0', ' ');
    } catch (CharacterCodingException e) {
      throw new InputException(path + ": the file is not in UTF-8 or UTF-16; save it as UTF-8");
    } catch (IOException e) {
      throw new InputException("cannot read " + path + ": " + Failures.reason(e));
    }
  }
}
