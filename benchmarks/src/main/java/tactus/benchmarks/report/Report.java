package tactus.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.results.Setup;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.emulator.line.Topology;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.tools.reports.Html;
import tactus.tools.reports.Page;

/** {@code report.html}: one page that needs no other file, no network and no script. */
public final class Report {
  private final StringBuilder page = new StringBuilder();
  private final List<Row> rows;
  private final List<Sample> samples;

  private Report(List<Row> rows) {
    this.rows = rows;
    this.samples = Sample.of(rows);
  }

  /** Writes the report into the folder that {@code rows} belong to, and returns its path. */
  public static Path write(Path directory, List<Row> rows) throws IOException {
    Path path = directory.resolve(ResultsFile.REPORT_NAME);
    ResultsFile.write(path, new Report(rows).draw(Setup.read(directory)));
    return path;
  }

  private String draw(Optional<Setup> setup) throws IOException {
    try (InputStream style = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      page.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
          .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
          .append("<title>CSPE benchmark report</title><style>\n")
          .append(new String(style.readAllBytes(), UTF_8))
          .append("</style></head><body>\n<h1>CSPE benchmark report</h1>\n");
    }
    summary();
    findings();
    element("h2", "Times");
    element(
        "p",
        "Wall time from when all six federates are ready until the last has finished. A point or bar is the"
            + " median of a case's runs, and its whisker reaches from the quickest to the slowest. Charts side by side share a scale.");
    List<Sample> plain = samples.stream().filter(sample -> !isSealed(sample)).toList();
    singleSettings(plain);
    offerMissing(experiments(plain));
    sealed();
    setup(setup);
    table();
    return page + "</body></html>\n";
  }

  private void summary() {
    List<Row> failed = rows.stream().filter(row -> !row.verified()).toList();
    element(
        "p",
        "Cases: %s. Runs: %s, of which %s gave the same trace as the model run sequentially."
            .formatted(
                Html.whole(samples.size()),
                Html.whole(rows.size()),
                failed.isEmpty() ? "all" : Html.whole(rows.size() - failed.size())));
    for (Row row : failed) {
      page.append("<p class=\"not-held\">Not verified, and left out below: ")
          .append(row.trial())
          .append("</p>\n");
    }
  }

  private void findings() {
    element("h2", "The thesis's findings");
    element(
        "p",
        "Åhlander's thesis of 2004 measured DMSO RTI 1.3-NG on a 10 Mbit/s network. Each factor here is a quotient of median"
            + " times, as a geometric mean over the settings that were run. HLA is the mean of hla-tar and hla-ner.");
    page.append(
        "<div class=\"wide\"><table><tr><th class=\"name\">Finding</th><th class=\"name\">Here</th>");
    Stream.of(Topology.values()).forEach(topology -> element("th", topology.toString()));
    page.append("</tr>\n");
    for (Findings.Finding finding : Findings.of(samples)) {
      page.append("<tr><td class=\"claim\">").append(Html.escape(finding.claim()));
      element("small", finding.rule() + ".");
      String verdict = finding.verdict().toString();
      page.append(
          "</td><td class=\"name %s\">%s</td>".formatted(verdict.replace(' ', '-'), verdict));
      for (Topology topology : Topology.values()) {
        Double factor = finding.factors().get(topology);
        element("td", factor == null ? "" : Html.factor(factor) + " ×");
      }
      page.append("</tr>\n");
    }
    page.append("</table></div>\n");
    if (samples.stream().anyMatch(sample -> sample.runs().size() == 1)) {
      element("p", "Some cases were run only once, so chance may have decided a close verdict.");
    }
  }

  private static boolean isSealed(Sample sample) {
    return sample.setting().middleware() == MiddlewareKind.HLA_SEALED;
  }

  private void sealed() {
    Set<Sample.Point> points =
        samples.stream().filter(Report::isSealed).map(Sample::point).collect(Collectors.toSet());
    if (points.isEmpty()) {
      return;
    }
    element("h2", "With a sealed topology");
    element(
        "p",
        "This goes beyond the thesis, and plays no part in its findings. Under hla-sealed, Tactus bounds each"
            + " federate only by those that can send to it, as cmb does. Another RTI ignores the seal.");
    List<Sample> compared =
        samples.stream()
            .filter(sample -> isSealed(sample) || !sample.setting().middleware().usesRti())
            .filter(sample -> points.contains(sample.point()))
            .toList();
    singleSettings(compared);
    experiments(compared);
  }

  private void singleSettings(List<Sample> shown) {
    Map<Sample.Point, List<Sample>> byPoint =
        shown.stream()
            .filter(sample -> sample.experiment().isEmpty())
            .collect(Collectors.groupingBy(Sample::point, LinkedHashMap::new, Collectors.toList()));
    byPoint.forEach(
        (point, group) -> {
          String title =
              "Entities %s, machines %s, lookahead %s"
                  .formatted(
                      Html.whole(point.entities()),
                      point.machines(),
                      Times.format(point.lookahead()));
          element("h3", title);
          figures(group, (topology, own) -> Charts.bars(title + ", " + topology, own, most(group)));
        });
  }

  /** Returns the names of those that have nothing to show. */
  private List<String> experiments(List<Sample> shown) {
    List<String> missing = new ArrayList<>();
    for (Experiment experiment : Experiment.values()) {
      List<Sample> group =
          shown.stream().filter(s -> s.experiment().equals(Optional.of(experiment))).toList();
      if (group.isEmpty()) {
        missing.add(experiment.toString());
        continue;
      }
      String title = "The " + experiment + " experiment: time against " + experiment.quantity();
      element("h3", title);
      page.append("<p class=\"legend\">");
      group.stream()
          .map(sample -> sample.setting().middleware())
          .distinct()
          .sorted()
          .forEach(
              kind ->
                  page.append(
                      "<span><svg viewBox=\"0 0 30 10\" class=\"%s\" aria-hidden=\"true\"><polyline points=\"0,5 30,5\"/></svg>%s</span>"
                          .formatted(kind, kind)));
      page.append("</p>\n");
      figures(
          group,
          (topology, own) -> Charts.lines(title + ", " + topology, experiment, own, most(group)));
    }
    return missing;
  }

  private void offerMissing(List<String> missing) {
    if (!missing.isEmpty()) {
      page.append(
              "<p>For the thesis's remaining charts, add them to this folder with <code>tactus bench --resume --experiment ")
          .append(String.join(",", missing))
          .append(" --out DIR</code>.</p>\n");
    }
  }

  private static double most(List<Sample> group) {
    return group.stream().mapToDouble(Sample::mostMillis).max().orElseThrow();
  }

  /** A chart for each topology that {@code group} has samples of. */
  private void figures(List<Sample> group, BiFunction<Topology, List<Sample>, String> chart) {
    page.append("<div class=\"charts\">");
    for (Topology topology : Topology.values()) {
      List<Sample> own = group.stream().filter(s -> s.setting().topology() == topology).toList();
      if (!own.isEmpty()) {
        page.append("<figure>");
        element("figcaption", topology.toString());
        page.append(chart.apply(topology, own)).append("</figure>\n");
      }
    }
    page.append("</div>\n");
  }

  private void setup(Optional<Setup> found) {
    element("h2", "Hosts and setup");
    if (found.isEmpty()) {
      element("p", "Unknown: the folder has no setup.properties.");
      return;
    }
    Setup setup = found.get();
    page.append("<dl>");
    element("dt", "Hosts");
    setup.hosts().forEach(host -> element("dd", host));
    element("dt", "RTI library");
    element("dd", setup.rti().isEmpty() ? "none" : setup.rti());
    element("dt", "Latest command");
    element(
        "dd",
        String.join(
            " ",
            "tactus bench",
            setup.plan(),
            setup.rtiOptions(),
            String.join(" ", setup.hostOptions())));
    element("dt", "What was warm");
    element(
        "dd",
        (setup.hostOptions().isEmpty()
                ? "The six federates shared one host. Their processes"
                : "The federates' processes")
            + ", and the executive's, served one run after another, so"
            + " classes were loaded and code compiled: each middleware had first made a run that is not recorded. Every"
            + " run had a new model, federation and connections, made before the clock started.");
    page.append("</dl>\n");
  }

  private void table() {
    element("h2", "All cases");
    element(
        "p",
        "Counts are medians, summed over the six federates. Bytes are what the handlers gave their middleware to"
            + " carry; an RTI's own headers and time messages are not among them.");
    page.append("<div class=\"wide\"><table><tr>");
    List.of("Experiment", "Topology", "Middleware")
        .forEach(name -> page.append("<th class=\"name\">" + name + "</th>"));
    List.of(
            "Entities",
            "Machines",
            "Lookahead",
            "Runs",
            "Median ms",
            "Least ms",
            "Most ms",
            "End time",
            "Passes",
            "Grants",
            "Null messages",
            "Bytes")
        .forEach(name -> element("th", name));
    page.append("</tr>\n");
    for (Sample sample : samples) {
      Case setting = sample.setting();
      page.append("<tr>");
      Stream.of(
              sample.experiment().map(Experiment::toString).orElse(""),
              setting.topology(),
              setting.middleware())
          .forEach(name -> page.append("<td class=\"name\">" + name + "</td>"));
      element("td", Html.whole(setting.entities()));
      element("td", Html.whole(setting.machines()));
      element("td", Times.format(setting.lookahead()));
      DoubleStream.of(
              sample.runs().size(),
              sample.medianMillis(),
              sample.leastMillis(),
              sample.mostMillis(),
              sample.median(Row::endTime),
              sample.median(row -> (double) row.passes()),
              sample.median(row -> (double) row.counts().grants()),
              sample.median(row -> (double) row.counts().nullMessages()),
              sample.median(row -> (double) row.counts().bytes()))
          .forEach(value -> element("td", Html.whole(value)));
      page.append("</tr>\n");
    }
    page.append("</table></div>\n");
  }

  private void element(String tag, String text) {
    page.append("<" + tag + ">" + Html.escape(text) + "</" + tag + ">");
  }
}
