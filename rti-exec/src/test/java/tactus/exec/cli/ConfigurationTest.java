package tactus.exec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ConfigurationTest {
  @TempDir Path folder;

  private static CommandSpec parsed(String... flags) {
    CommandLine command = new CommandLine(new ExecCommand());
    command.parseArgs(flags);
    return command.getCommandSpec();
  }

  @Test
  void aFlagCountsBeforeAVariableAndThatBeforeTheFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("exec.conf"),
"""
\ufeff# ours
format = 1
port = 1
WS_Port: 2
max-queue\u00a0= 3M # plenty
data = "a #b"
tls-only
allow-origin = http://a, http://b
allow-origin = http://c
"""
                .replace("\n", "\r\n"),
            StandardCharsets.UTF_16LE);
    CommandSpec command = parsed("--port", "10");
    Configuration configuration = new Configuration(command);
    configuration.fillFrom(
        Setting.in(
            Map.of("TACTUS_EXEC_PORT", "20", "TACTUS_EXEC_WS_PORT", "30", "TACTUS_RTI", "x")),
        false);
    configuration.fillFrom(Setting.in(file), true);
    assertThat(
            Stream.of("port", "ws-port", "max-queue", "data", "tls-only", "allow-origin")
                .<Object>map(name -> command.findOption(name).getValue()))
        .containsExactly(
            10,
            30,
            3L << 20,
            folder.resolve("a #b"),
            true,
            List.of("http://a", "http://b", "http://c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void aValueReadsTheSameInAnyEncoding(String charset) throws IOException {
    Path file = Files.write(folder.resolve("exec.conf"), "data = F\u00e4rja\r\n".getBytes(charset));

    assertThat(Setting.in(file)).extracting(Setting::value).containsExactly("F\u00e4rja");
  }

  @Test
  void anUnknownVariableSuggestsTheNearest() {
    assertThatThrownBy(
            () ->
                new Configuration(parsed())
                    .fillFrom(Setting.in(Map.of("TACTUS_EXEC_TLSPORT", "1")), false))
        .hasMessage(
            "the variable TACTUS_EXEC_TLSPORT: unknown key 'TLSPORT'; did you mean 'TACTUS_EXEC_TLS_PORT'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      prot = 1        | unknown key 'prot'; did you mean 'port'?
      bind = ::1      | 'bind' is given twice
      port = many     | 'port' cannot be used: 'many' is not an int
      port = 70000    | --port must be from 0 to 65535, but is 70000
      port =          | 'port' has no value
      tls-only = ok   | 'tls-only' must be true or false, not 'ok'
      format = 2      | this Tactus reads only format 1
      = 1             | expected 'key = value'
      """)
  void aMistakeNamesItsLine(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("exec.conf"), "bind = localhost\n" + line);
    StringWriter errors = new StringWriter();
    assertThat(
            new CommandLine(new ExecCommand())
                .setErr(new PrintWriter(errors, true))
                .execute("--config", file.toString()))
        .isEqualTo(2);
    assertThat(errors.toString().lines())
        .containsExactly("tactus exec: " + file + ":2: " + message);
  }
}
