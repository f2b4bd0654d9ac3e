package tactus.tools.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.OptionSpec;

/** The executive's settings, as a file and as variables, and the released password file. */
class ExecutiveFilesTest {
  private static final String PASSWORD = "Sjö och hav 1";
  private static final String REFUSAL = "--multicast";

  private final List<Process> processes = new ArrayList<>();
  @TempDir Path folder;

  @BeforeEach
  void copyFixtures() throws IOException {
    Release.copyFixtures("executive", folder);
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : processes) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void everyKeyOfTheFileGivesTheValueThatItGave() throws IOException {
    Invocation exec = Invocation.of("exec", "--config", folder.resolve("every-key.conf"));
    Facts today = new Facts();
    for (OptionSpec option :
        exec.command().getSubcommands().get("exec").getCommandSpec().options()) {
      if (!option.usageHelp() && !option.longestName().equals("--config")) {
        String value = String.valueOf(option.<Object>getValue());
        today.state(
            option.longestName().substring(2),
            "is read as " + value.replace(folder + File.separator, "FOLDER/"));
      }
    }

    assertThat(exec.err()).contains(REFUSAL);
    Release.assertListHolds("executive-settings.txt", today);
  }

  /** Variables are read in the order of their names, so only the last may be complained of. */
  @Test
  void everyKeyIsAlsoAVariable() throws Exception {
    Map<String, String> variables = new TreeMap<>();
    for (String key : Release.list("executive-settings.txt").subjects()) {
      variables.put("TACTUS_EXEC_" + key.toUpperCase(Locale.ROOT).replace('-', '_'), "1");
    }
    variables.put("TACTUS_EXEC_ZZZ", "1");

    assertThat(start(variables, "exec").readLine()).contains("TACTUS_EXEC_ZZZ: unknown key");
  }

  @Test
  void anExecutiveStartsFromTheFileAndAdmitsThePassword() throws Exception {
    BufferedReader exec =
        start(Map.of("TACTUS_EXEC_CONFIG", folder.resolve("exec.conf").toString()), "exec");
    List<String> said =
        exec.lines().filter(line -> line.matches("(Listening|Console) on .*")).limit(2).toList();
    assertThat(said).hasSize(2).allMatch(line -> line.contains("127.0.0.1:"));
    String address = said.get(0).replace("Listening on ", "");
    Path passwordFile = Files.writeString(folder.resolve("mine"), PASSWORD);

    assertThat(folder.resolve("my saves")).isDirectory();
    assertThat(Invocation.of("status", "--rti", address).err()).contains("password");
    assertThat(
            start(
                    Map.of("TACTUS_PASSWORD_FILE", passwordFile.toString()),
                    "status",
                    "--json",
                    "--rti",
                    address)
                .readLine())
        .startsWith("{\"format\":1,");
  }

  /** Starts the released main class with no other variables, and returns all that it prints. */
  private BufferedReader start(Map<String, String> variables, String... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "tactus.benchmarks.cli.Tactus"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(variables);
    Process process = builder.start();
    processes.add(process);
    return process.inputReader(UTF_8);
  }
}
