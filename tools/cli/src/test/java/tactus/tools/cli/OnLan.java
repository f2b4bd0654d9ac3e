package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.testing.Needs;

/** Hosts with addresses of their own: network namespaces on a bridge, where host 0 coordinates. */
abstract class OnLan {
  private static final String LAN =
      TactusProcess.ROOT.resolve("benchmarks/src/test/sh/lan").toString();
  static final int HOSTS = 3;

  @TempDir Path folder;

  final String name = "tactus" + ProcessHandle.current().pid();
  final List<TactusProcess> started = new ArrayList<>();
  private final int stallSeconds;
  private boolean up;

  OnLan(int stallSeconds) {
    this.stallSeconds = stallSeconds;
  }

  @BeforeEach
  void makeLan() throws Exception {
    Needs.require(
        System.getProperty("user.name").equals("root") && Machine.find("ip").isPresent(),
        "root and iproute2");
    up = true;
    Machine.run(LAN, "up", name, Integer.toString(HOSTS));
    Files.writeString(folder.resolve("hosts"), "10.77.0.1\n10.77.0.2\n10.77.0.3\n");
  }

  @AfterEach
  void removeLan() throws Exception {
    started.forEach(TactusProcess::close);
    if (up) {
      Machine.run(LAN, "down", name);
    }
  }

  List<String> on(int host) {
    return List.of("ip", "netns", "exec", name + "-" + host);
  }

  TactusProcess tactus(int host, String args) throws IOException {
    Map<String, String> environment =
        Map.of(
            "TACTUS_TOKEN",
            "a token for this test",
            "TACTUS_JAVA_OPTS",
            "-Dtactus.bench.stallSeconds=" + stallSeconds);
    started.add(new TactusProcess(on(host), folder, environment, args));
    return started.get(started.size() - 1);
  }

  void startAgents() throws IOException {
    for (int host = 1; host <= HOSTS; host++) {
      tactus(host, "agent --worker-ports 16000").awaitAddress();
    }
  }
}
