package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A list or a fixture that was made again, or had its line ends changed, would prove nothing. */
class ChecksumsTest {
  private static final String FOLDER = "tools/cli/src/test/resources/released/";

  @Test
  void everyListAndFixtureIsAsTheReleaseLeftIt() throws IOException, NoSuchAlgorithmException {
    List<String> recorded = Files.readAllLines(Checkout.ROOT.resolve(FOLDER + "SHA256SUMS"));
    Set<String> files = new TreeSet<>();
    recorded.forEach(line -> files.add(line.split("  ", 2)[1]));
    for (String part : List.of("fixtures/", "lists/")) {
      Checkout.filesIn(Checkout.ROOT.resolve(FOLDER + part))
          .forEach(file -> files.add(FOLDER + part + file));
    }

    for (String name : files) {
      Path file = Checkout.ROOT.resolve(name);
      assertThat(file).isRegularFile();
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      String line = HexFormat.of().formatHex(sum) + "  " + name;
      assertThat(recorded)
          .withFailMessage(
              "If %s is old, restore it from git. If it is new, add to SHA256SUMS:%n%s", name, line)
          .contains(line);
    }
  }
}
