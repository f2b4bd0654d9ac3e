package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.core.status.ExecutiveStatus;
import tactus.exec.console.Json;
import tactus.exec.server.RtiExec;

/** What an executive tells of a federation: routes, metrics, status, trace and service reports. */
class WatchingTest {
  private static final String STATUS = "federation/status.json";
  private static final String REPORTS = "Harbour-Ship-b218b220cbc963934d0678cf.services.jsonl";
  private static final String VARYING_STATUS =
      ".*\\.(version|host|seconds|uptimeSeconds|rates\\..*|connections|bytes|unsentBytes|explanation)";

  /** librti may answer these itself, and the federates make some whenever a callback comes. */
  private static final Pattern LOOK_UP = Pattern.compile("\"(call|return|service)\":\"[gG]et");

  private static final Pattern METRIC_TYPE = Pattern.compile("# TYPE (\\w+) (\\w+)");
  private static final Pattern SAMPLE = Pattern.compile("(?m)^(\\w+)(?:\\{(.*)})? ");

  private final HttpClient browser =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  @TempDir Path folder;
  private RtiExec exec;

  @BeforeEach
  void start() throws Exception {
    exec = WatchedHarbour.start(folder);
  }

  @AfterEach
  void stop() {
    exec.close();
  }

  /** The subjects are sorted, so the eviction comes last. */
  @Test
  void everyRouteAnswersAsItDid() throws Exception {
    Facts today = new Facts();
    for (String route : Release.list("routes.txt").subjects()) {
      HttpResponse<String> answer = ask(route);
      String type = answer.headers().firstValue("Content-Type").orElse("").split(";", 2)[0];
      today.state(route, "answers " + answer.statusCode() + " with " + type);
      if (type.equals("application/json")) {
        Contents.fieldsOf(answer.body()).forEach(field -> today.state(route, field));
      }
    }
    Release.assertListHolds("routes.txt", today);
  }

  @Test
  void everyMetricKeepsItsTypeAndLabels() throws Exception {
    String text = ask("GET /metrics").body();
    Facts today = new Facts();
    METRIC_TYPE.matcher(text).results().forEach(type -> today.state(type.group(1), type.group(2)));
    SAMPLE
        .matcher(text)
        .results()
        .forEach(
            sample ->
                today.state(
                    sample.group(1),
                    sample.group(2) == null
                        ? "no labels"
                        : "labels " + sample.group(2).replaceAll("=\".*?\"", "")));
    Release.assertListHolds("metrics.txt", today);
  }

  @Test
  void theStatusKeepsItsValues() throws Exception {
    String printed = Invocation.outputOf("status", "--json", "--rti", exec.settings()).get(0);

    assertKeepsTheStatus(printed, VARYING_STATUS);
    assertKeepsTheStatus(ask("GET /api/status").body(), VARYING_STATUS);
  }

  @Test
  void aReleasedStatusOpensWhole() throws IOException {
    String released = Checkout.text(Release.fixture(STATUS));
    ExecutiveStatus status = Json.read(released, ExecutiveStatus.class);

    assertThat(status.federations().get(0).waits().get(0).explanation())
        .startsWith("Radar wants 10; Ship holds it at 7 (time 5 + lookahead 2)");
    assertKeepsTheStatus(Json.write(status), "");
  }

  private static void assertKeepsTheStatus(String today, String varying) throws IOException {
    String released = Checkout.text(Release.fixture(STATUS));
    Release.assertHolds(STATUS, statusFacts(released, varying), statusFacts(today, varying));
  }

  private static Facts statusFacts(String json, String varying) throws IOException {
    return new Facts().state("status", Contents.valuesOf(json, varying).toArray(String[]::new));
  }

  @Test
  void theTraceAndTheServiceReportsKeepTheirLines() throws IOException {
    exec.close();

    assertKeepsLines(WatchedHarbour.TRACE, "\\.(at|started|details)");
    assertKeepsLines(REPORTS, "\\.(exception|serialNumber)");
  }

  /** Each released line must have a line of today, in the same order, with all of its values. */
  private void assertKeepsLines(String file, String varying) throws IOException {
    List<List<String>> today = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(file))) {
      today.add(Contents.valuesOf(line, varying));
    }
    for (String line : Files.readAllLines(Release.fixture("federation/" + file))) {
      if (LOOK_UP.matcher(line).find()) {
        continue;
      }
      List<String> values = Contents.valuesOf(line, varying);
      while (!today.isEmpty() && !today.get(0).containsAll(values)) {
        today.remove(0);
      }
      assertThat(today).withFailMessage("%s has lost the line %s", file, line).isNotEmpty();
      today.remove(0);
    }
  }

  /** Takes a method, a path, and any one header with its value. */
  private HttpResponse<String> ask(String route) throws IOException, InterruptedException {
    String[] words = route.split(":? ", -1);
    var request =
        HttpRequest.newBuilder(
                URI.create("http://localhost:" + exec.consoleAddress().getPort() + words[1]))
            .method(words[0], BodyPublishers.noBody());
    if (words.length > 2) {
      request.header(words[2], words[3]);
    }
    return browser.send(request.build(), BodyHandlers.ofString());
  }
}
