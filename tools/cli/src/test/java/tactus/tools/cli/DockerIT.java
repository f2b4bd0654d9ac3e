package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.startupcheck.OneShotStartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.lifecycle.Startables;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** The image and the Compose file, on a real engine. */
@Slow
class DockerIT {
  private static final String IMAGE = "tactus-test-" + ProcessHandle.current().pid();
  private static final Duration START_TIME = Duration.ofMinutes(2);

  @TempDir Path folder;

  private static boolean built;

  @BeforeAll
  static void buildImage() throws Exception {
    Needs.require(
        Machine.find("docker").isPresent() && DockerClientFactory.instance().isDockerAvailable(),
        "Docker");
    Path root = TactusProcess.ROOT;
    Machine.run(
        "docker",
        "build",
        "--build-arg",
        "BASE_IMAGE",
        "-t",
        IMAGE,
        "-f",
        root.resolve("docker/Dockerfile").toString(),
        root.toString());
    built = true;
  }

  @AfterAll
  static void removeImage() throws Exception {
    if (built) {
      Machine.run("docker", "rmi", "--force", IMAGE);
    }
  }

  /** Publishes no port, as nothing outside the network takes part. */
  private static GenericContainer<?> container(Network network) {
    return new GenericContainer<>(IMAGE).withNetwork(network);
  }

  private static GenericContainer<?> ping(Network network, String name, String peer) {
    return container(network)
        .withEnv("TACTUS_RTI", "rti")
        .withCreateContainerCmdModifier(command -> command.withEntrypoint("java"))
        .withCommand("-cp", "/opt/tactus/librti.jar", "/opt/tactus/examples/Ping.java", name, peer)
        .withStartupCheckStrategy(new OneShotStartupCheckStrategy().withTimeout(START_TIME));
  }

  @Test
  void federatesInTwoContainersKeepTimeThroughAThird() throws Exception {
    try (Network network =
            Network.builder()
                .createNetworkCmdModifier(command -> command.withInternal(true))
                .build();
        GenericContainer<?> executive =
            container(network)
                .withNetworkAliases("rti")
                .waitingFor(Wait.forHealthcheck().withStartupTimeout(START_TIME));
        GenericContainer<?> alice = ping(network, "Alice", "Bob");
        GenericContainer<?> bob = ping(network, "Bob", "Alice")) {
      executive.start();

      Startables.deepStart(alice, bob).join();

      assertThat(alice.getLogs().lines())
          .containsSequence(
              "ping from Bob at 5.0", "granted 10.0", "ping from Bob at 15.0", "granted 20.0");
      assertThat(bob.getLogs().lines()).endsWith("ping from Alice at 25.0", "granted 30.0");
      assertThat(executive.execInContainer("id", "-u").getStdout().strip()).isEqualTo("10001");
      assertThat(
              executive
                  .execInContainer("sh", "-c", "TACTUS_HEALTH_PORT=1 tactus health")
                  .getExitCode())
          .isEqualTo(1);
    }
  }

  @Test
  void oneCommandRunsTheBenchmarkOnSevenContainersAndRemovesThem() throws Exception {
    Path out = folder.resolve("my results");

    Machine.run(
        "env",
        "TACTUS_IMAGE=" + IMAGE,
        TactusProcess.ROOT.resolve("docker/bench").toString(),
        "--entities",
        "10",
        "--out",
        out.toString(),
        "--machines",
        "2",
        "--topology",
        "client-server");

    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .filteredOn(row -> row.contains(",550,125,true,"))
        .hasSize(3);
    assertThat(out.resolve("report.html")).content(UTF_8).contains("federate F on federate-f");
    assertThat(Machine.run("docker", "ps", "--all", "--quiet", "--filter", "ancestor=" + IMAGE))
        .isEmpty();
  }
}
