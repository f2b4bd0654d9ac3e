package tactus.tools.launcher.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.tools.launcher.process.Protocol;

class HostsFileTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private HostsFile read(String text) throws IOException {
    return HostsFile.read(Files.writeString(folder.resolve("hosts"), text), warnings::add);
  }

  private static List<String> places(HostsFile file) throws IOException {
    return file.place(Protocol.ROLES).values().stream().map(Host::toString).toList();
  }

  @Test
  void rolesAreDealtInTurn() throws IOException {
    assertThat(places(read("a\nb\nc\n"))).containsExactly("a", "b", "c", "a", "b", "c", "a");
  }

  @Test
  void openRolesGoToHostsWithoutRoles() throws IOException {
    assertThat(places(read("format: 1\nx\nbig Executive, f # the server\n\ny\nBIG a\n")))
        .containsExactly("big", "big", "x", "y", "x", "y", "big");
  }

  @Test
  void aHostMayHaveAUserAPortOrAnIpv6Address() throws IOException {
    assertThat(read("ann@lab-1.example:2222\n[fd00::1]:99\nfd00::2\n10.0.0.1\n").hosts())
        .containsExactly(
            new Host("ann", "lab-1.example", 2222),
            new Host("", "fd00::1", 99),
            new Host("", "fd00::2", 0),
            new Host("", "10.0.0.1", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,false",
    "windows-1252,false"
  })
  void itReadsAsEditorsSaveIt(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "a\tA B C # caf\u00e9\r\n b \r\n";
    Path path = Files.write(folder.resolve("hosts"), text.getBytes(charset));

    assertThat(places(HostsFile.read(path, warnings::add)))
        .containsExactly("b", "a", "a", "a", "b", "b", "b");
    assertThat(warnings).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a/-oProxyCommand=x | hosts:2: expected HOST, HOST:PORT or USER@HOST, but found '-oProxyCommand=x'",
        "a:70000 | hosts:1: the port must be from 1 to 65535, not 70000",
        "a b2 | hosts:1: 'b2' is no role",
        "a A/b a | hosts:2: federate A is already on host a",
        "format 2/a | hosts:1: this Tactus reads only format 1",
        "a executive A B C D | hosts: no host is left for federate E, federate F",
        "/# nothing | hosts: the file names no host"
      })
  void aMistakeIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> places(read(lines.replace('/', '\n')))).hasMessageContaining(message);
  }

  @Test
  void aHugeFileIsRefused() {
    assertThatThrownBy(() -> read("a\n".repeat(40_000))).hasMessageContaining("limit of 64 KiB");
  }
}
