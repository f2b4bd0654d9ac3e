package tactus.tools.predictor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.statistics.Estimate;
import tactus.tools.predictor.federation.Figure;
import tactus.tools.predictor.federation.Figure.Part;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Sweep;
import tactus.tools.testing.Slow;

/** Scenarios whose figures can be worked out on paper. */
@Execution(ExecutionMode.CONCURRENT)
class PredictionTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("tactus.root"), "examples/predict");
  private static final String WIRE = "Wire: {type: link, joins: [A, B], bandwidth: 1G, delay: 5}";
  private static final String SINK = "Sink: {host: B, subscribes: Item}";

  @TempDir Path folder;

  private static Prediction predict(Path file, Map<String, List<Double>> parameters, long seed)
      throws Exception {
    return Prediction.of(
        Sweep.read(file, parameters, Costs.usual(), Assertions::fail)
            .points()
            .values()
            .iterator()
            .next(),
        seed);
  }

  /** Hosts A, B and C, with the executive on A, where nothing takes the processor any time. */
  private Prediction predict(String network, String item, String federates) throws Exception {
    return predict(network, item, federates, "none");
  }

  private Prediction predict(String network, String item, String federates, String costs)
      throws Exception {
    String text =
        """
        format: 1
        network: {hosts: [A, B, C], %s}
        executive: A
        costs: %s
        space: {x: 100}
        classes: {Item: {%s}}
        federates: {%s}
        run: {seconds: 10, warm-up: 1}
        """
            .formatted(network, costs, item, federates);
    return predict(Files.writeString(folder.resolve("scenario.yaml"), text), Map.of(), 1);
  }

  private static String cells(String cells) {
    return "cells: {" + cells + "}";
  }

  private static String source(double pace) {
    return "Source: {host: A, pace: " + pace + ", objects: [{class: Item}]}, ";
  }

  private static double overall(Prediction prediction, String measure) {
    return prediction.estimates().get(Figure.overall(measure)).mean();
  }

  private static double of(Prediction prediction, Part part, String subject, String measure) {
    return prediction.of(part, measure).get(subject).mean();
  }

  @Test
  @Slow
  void thePapersQueueAgreesWithTheory() throws Exception {
    Estimate waiting =
        predict(EXAMPLES.resolve("queue.yaml"), Map.of(), 1)
            .of(Part.LINK, Figure.QUEUE)
            .get("A from Sender");

    assertThat(0.88 * 0.88 / (1 - 0.88)).isBetween(waiting.low(), waiting.high());
    assertThat(waiting.halfWidth()).isLessThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2"})
  void aStepTakesOneRoundTripForEachCallThatWaits(boolean waits, int trips) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("steps.yaml"),
            Files.readString(EXAMPLES.resolve("time-advance.yaml"))
                .replace("waits: false", "waits: " + waits));

    assertThat(overall(predict(file, Map.of("delay", List.of(100.0)), 1), Figure.ADVANCES))
        .isCloseTo(1000.0 / 210 / trips, withinPercentage(3));
  }

  @Test
  void aSeedGivesTheSameFiguresAgain() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("short.yaml"),
            Files.readString(EXAMPLES.resolve("exercise.yaml"))
                .replace("seconds: 10, warm-up: 1", "seconds: 2, warm-up: 1"));
    Map<String, List<Double>> wan = Map.of("wan", List.of(4.0));

    assertThat(predict(file, wan, 7).estimates())
        .isEqualTo(predict(file, wan, 7).estimates())
        .isNotEqualTo(predict(file, wan, 8).estimates());
  }

  @Test
  void theBenchmarkEndsAfterAboutARoundTripForEachStep() throws Exception {
    Prediction prediction =
        predict(EXAMPLES.resolve("cspe.yaml"), Map.of("delay", List.of(500.0)), 1);

    // The real run of 100 entities has 128 grants for each federate.
    assertThat(overall(prediction, Figure.ADVANCES) * overall(prediction, Figure.RUN_TIME))
        .isCloseTo(128, within(1.0));
    assertThat(overall(prediction, Figure.RUN_TIME)).isBetween(128.0, 170.0);
  }

  @ParameterizedTest
  @CsvSource({"link, 9", "ethernet, 9", "switch, 18", "atm, 19.81"})
  void aMessageTakesItsTimeOnEachWire(String type, double millis) throws Exception {
    Prediction prediction =
        predict(
            "headers: false, "
                + cells("Wire: {type: %s, joins: [A, B], bandwidth: 1M, delay: 1}".formatted(type)),
            "bytes: 1000",
            source(100) + SINK);

    // A switch stores and forwards, and ATM makes 21 cells of 53 bytes of it.
    assertThat(overall(prediction, Figure.LATENCY)).isCloseTo(millis, withinPercentage(0.5));
  }

  @Test
  void aFullQueueDropsDatagrams() throws Exception {
    Prediction prediction =
        predict(
            "headers: false, best-effort: datagrams, "
                + cells("Wire: {type: link, joins: [A, B], bandwidth: 400k, queue: 5}"),
            "bytes: 1000, transport: best-effort",
            source(10) + SINK);

    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(50, within(0.5));
    assertThat(overall(prediction, Figure.DROPS)).isCloseTo(500, within(5.0));
    assertThat(prediction.bottleneck()).startsWith("the link Wire from A");
  }

  @ParameterizedTest
  @CsvSource({"reliable, 100", "best-effort, 90"})
  void onlyReliableTrafficIsSentAgain(String transport, double rate) throws Exception {
    Prediction prediction =
        predict(
            "best-effort: datagrams, "
                + cells("Wire: {type: link, joins: [A, B], bandwidth: 1G, delay: 1, loss: 0.1}"),
            "transport: " + transport,
            source(10) + SINK);

    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(rate, within(3.0));
    assertThat(overall(prediction, "retransmissions") > 0).isEqualTo(rate == 100);
  }

  @Test
  void aWindowAllowsItsBytesInEachRoundTrip() throws Exception {
    Prediction prediction =
        predict("headers: false, window: 2896, " + cells(WIRE), "bytes: 1448", source(2) + SINK);

    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(200, withinPercentage(2));
    assertThat(prediction.bottleneck()).startsWith("the window from the executive to Sink");
  }

  @Test
  void reliableTrafficFillsALinkThatItOverloads() throws Exception {
    Prediction prediction =
        predict(
            "headers: false, "
                + cells("Wire: {type: link, joins: [A, B], bandwidth: 4M, delay: 5, queue: 20}"),
            "bytes: 1000",
            source(1) + SINK);

    assertThat(overall(prediction, Figure.RECEIVED)).isBetween(450.0, 501.0);
  }

  @ParameterizedTest
  @CsvSource({"datagrams, 2", "multicast, 1"})
  void multicastIsCopiedWherePathsPart(String way, int copies) throws Exception {
    Prediction prediction =
        predict(
            "headers: false, best-effort: "
                + way
                + ", "
                + cells("Lan: {type: switch, joins: [A, B, C], bandwidth: 1G}"),
            "bytes: 100, transport: best-effort",
            source(10) + SINK + ", Other: {host: C, subscribes: Item}");

    assertThat(of(prediction, Part.LINK, "Lan from A", "bytes/s"))
        .isCloseTo(10_000.0 * copies, withinPercentage(1));
    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(200, within(1.0));
  }

  @Test
  void aGivenRouteIsTakenThoughItIsLonger() throws Exception {
    String cells =
        "routers: [R], "
            + cells(
                WIRE
                    + ", Out: {type: link, joins: [A, R], bandwidth: 1G, delay: 20}, In: {type: link, joins: [R, B], bandwidth: 1G, delay: 20}");

    assertThat(overall(predict(cells, "", source(10) + SINK), Figure.LATENCY))
        .isCloseTo(5, within(0.1));
    assertThat(
            overall(
                predict(
                    "routes: [{at: A, to: B, via: Out}, {at: R, to: B, via: In}], " + cells,
                    "",
                    source(10) + SINK),
                Figure.LATENCY))
        .isCloseTo(40, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count: 10                                                                    | Item                      | 1000
      count: 10                                                                    | {class: Item, level: 0.3} | 300
      count: 10, state: medium, selection: [1, 0.4, 0]                             | Item                      | 400
      count: 10, group: true, selection: [0.9, 0, 0]                               | Item                      | 900
      count: 10, selection: [1, 0, 0], transitions: [[0,1,0], [0,0,1], [1,0,0]]    | Item                      | 333
      count: 10, calls: {update: 0.5, interaction: {share: 0.5, count: 3}}         | Item                      | 2000
      count: 10, calls: {update: 0.5, interaction: 0.5}, burst: 0.5                | Item                      | 1500
      regions: [{ranges: {x: [0, 9]}, moves: [{at: 4, ranges: {x: [50, 60]}}]}]    | {class: Item, regions: [{ranges: {x: [0, 50]}}]} | 30
      count: 10, regions: [{ranges: {x: [0, 9]}, weight: 3}, {ranges: {x: [70, 80]}}] | {class: Item, regions: [{ranges: {x: [0, 50]}}]} | 750
      """)
  void activityAndInterestSetWhatIsReceived(String objects, String subscription, double rate)
      throws Exception {
    Prediction prediction =
        predict(
            cells(WIRE),
            "",
            "Source: {host: A, pace: 10, objects: [{class: Item, %s}]}, Sink: {host: B, subscribes: [%s]}"
                .formatted(objects, subscription));

    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(rate, withinPercentage(5));
  }

  @Test
  void anEventDrivenFederateExecutesOneObjectInARound() throws Exception {
    Prediction prediction =
        predict(
            cells(WIRE),
            "",
            "Source: {host: A, selection: event-driven, pace: 10, objects: [{class: Item, count: 10}]}, "
                + SINK);

    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(100, within(1.0));
  }

  @Test
  void federatesOnOneCoreShareIt() throws Exception {
    Prediction prediction = predict(cells(WIRE), "", "Busy: {count: 4, host: B, overhead: 5}");

    assertThat(of(prediction, Part.FEDERATES, "Busy", "rounds/s")).isCloseTo(50, within(0.5));
    assertThat(prediction.bottleneck()).startsWith("the processor of B");
  }

  @Test
  void aCallWaitsForItsExchanges() throws Exception {
    Prediction prediction =
        predict(
            cells(WIRE),
            "",
            "Asker: {host: B, objects: [{class: Item, calls: {ask: 1}}]}",
            "{youth: 0, calls: {ask: {exchanges: [{to: executive, cost: 10000}, {to: originator}]}}}");

    assertThat(of(prediction, Part.FEDERATES, "Asker", "rounds/s")).isCloseTo(50, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"query", "region"})
  void aCallThatOnlyTheExecutiveCanAnswerTakesARoundTrip(String call) throws Exception {
    Prediction prediction =
        predict(
            cells(WIRE),
            "",
            "Asker: {host: B, objects: [{class: Item, calls: {%s: 1}}]}".formatted(call));

    assertThat(of(prediction, Part.FEDERATES, "Asker", "rounds/s")).isCloseTo(100, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 10", "true, 2400, 4000"})
  void onlyAPlainClientAnswersEachCallback(boolean waits, double leastBytes, double mostBytes)
      throws Exception {
    Prediction prediction =
        predict(
            "headers: false, " + cells(WIRE),
            "",
            source(10) + "Sink: {host: B, waits: %s, subscribes: Item}".formatted(waits));

    // There are 100 callbacks a second, and each answer has a header of 24 bytes.
    assertThat(of(prediction, Part.LINK, "Wire from B", "bytes/s"))
        .isBetween(leastBytes, mostBytes);
  }

  @ParameterizedTest
  @CsvSource({"1", "10"})
  void aBurstIsGatheredHoweverManyShareItsCore(int senders) throws Exception {
    Prediction prediction =
        predict(
            cells(WIRE),
            "",
            "Source: {count: %s, host: B, pace: 100, objects: [{class: Item, count: 100}]}"
                .formatted(senders),
            "{youth: 0}");

    // A write for each of a sender's 1000 messages a second would take this share of the core.
    double ungathered = senders * Costs.usual().of(Costs.WRITE);
    assertThat(overall(prediction, "sent/s")).isCloseTo(1000.0 * senders, withinPercentage(2));
    assertThat(of(prediction, Part.CPU, "B", "system")).isLessThan(ungathered / 4);
  }

  @ParameterizedTest
  @CsvSource({"reliable, false", "best-effort, true"})
  void aCongestedReceiverHoldsUpItsSender(String transport, boolean dropped) throws Exception {
    Prediction prediction =
        predict(
            "headers: false, "
                + cells(
                    "Slow: {type: link, joins: [A, B], bandwidth: 8M, delay: 1}, Fast: {type: link, joins: [A, C], bandwidth: 1G, delay: 2}"),
            "bytes: 10000, transport: " + transport,
            "Source: {host: C, pace: 1, objects: [{class: Item}]}, " + SINK);

    // The source would send 1000 a second, and the link carries 100.
    assertThat(overall(prediction, Figure.RECEIVED)).isCloseTo(100, within(2.0));
    assertThat(overall(prediction, "sent/s")).isLessThan(500);
    assertThat(overall(prediction, Figure.DROPS) > 0).isEqualTo(dropped);
  }
}
