package tactus.tools.reports;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.emulator.statistics.Estimate;

/** Charts of any quantity, as SVG. */
public final class Plot {
  private static final int WIDTH = 420;
  private static final int LEFT = 52;
  private static final int RIGHT = 405;
  private static final int TOP = 10;
  private static final int BOTTOM = 180;
  private static final int BAR_LEFT = 130;
  private static final int BAR_LENGTH = 230;
  private static final int PITCH = 20;
  private static final int LONGEST_LABEL = 20;
  private static final int MOST_BARS = 30;
  private static final int MOST_LINES = 6;

  private Plot() {}

  /**
   * A bar for each mean, with a whisker over its confidence interval. Of very many, the greatest
   * are drawn.
   */
  public static String bars(String title, Map<String, Estimate> all) {
    Set<String> greatest =
        all.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> -requireNonNull(all.get(name)).mean()))
            .limit(MOST_BARS)
            .collect(Collectors.toSet());
    double most =
        all.values().stream()
            .mapToDouble(each -> Double.isNaN(each.halfWidth()) ? each.mean() : each.high())
            .max()
            .orElse(0);
    double scale = most > 0 ? BAR_LENGTH / most : 0;
    StringBuilder svg = new StringBuilder();
    int top = 2;
    for (var entry : all.entrySet()) {
      if (!greatest.contains(entry.getKey())) {
        continue;
      }
      Estimate value = entry.getValue();
      double end = BAR_LEFT + scale * value.mean();
      svg.append(text(BAR_LEFT - 6, top + 11, "end", entry.getKey()))
          .append(
              Html.format(
                  "<rect class=\"series-0\" x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"14\"/>",
                  BAR_LEFT, top, Math.max(1, end - BAR_LEFT)));
      if (value.halfWidth() > 0) {
        end = BAR_LEFT + scale * value.high();
        svg.append(
            Html.format(
                "<path class=\"spread\" d=\"M%.1f %dv8m0 -4H%.1fm0 -4v8\"/>",
                BAR_LEFT + scale * Math.max(0, value.low()), top + 3, end));
      }
      svg.append(text(end + 5, top + 11, "start", Figures.brief(value.mean())));
      top += PITCH;
    }
    return figure(
        title + (all.size() > MOST_BARS ? " (the " + MOST_BARS + " greatest)" : ""), top, svg, "");
  }

  /** A line for each of the first few series, on axes that start at 0. */
  public static String lines(String title, String across, Map<String, Map<Double, Double>> all) {
    List<Map.Entry<String, Map<Double, Double>>> series =
        all.entrySet().stream().limit(MOST_LINES).toList();
    List<Double> xs = ticks(series.stream().flatMap(each -> each.getValue().keySet().stream()));
    List<Double> ys = ticks(series.stream().flatMap(each -> each.getValue().values().stream()));
    DoubleUnaryOperator x = value -> LEFT + (RIGHT - LEFT) * value / xs.get(xs.size() - 1);
    DoubleUnaryOperator y = value -> BOTTOM - (BOTTOM - TOP) * value / ys.get(ys.size() - 1);
    StringBuilder svg =
        new StringBuilder(text((LEFT + RIGHT) / 2.0, BOTTOM + 32, "middle", across));
    xs.forEach(
        tick ->
            svg.append(text(x.applyAsDouble(tick), BOTTOM + 15, "middle", Figures.brief(tick))));
    ys.forEach(
        tick ->
            svg.append(
                    Html.format(
                        "<path class=\"grid\" d=\"M%d %.1fH%d\"/>",
                        LEFT, y.applyAsDouble(tick), RIGHT))
                .append(text(LEFT - 6, y.applyAsDouble(tick) + 4, "end", Figures.brief(tick))));
    StringBuilder legend = new StringBuilder();
    for (int i = 0; i < series.size(); i++) {
      Map<Double, Double> points = new TreeMap<>(series.get(i).getValue());
      svg.append("<g class=\"series-").append(i).append("\"><polyline points=\"");
      points.forEach(
          (at, value) ->
              svg.append(Html.format("%.1f,%.1f ", x.applyAsDouble(at), y.applyAsDouble(value))));
      svg.append("\"/>");
      if (points.size() <= MOST_BARS) {
        points.forEach(
            (at, value) ->
                svg.append(
                    Html.format(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.6\"/>",
                        x.applyAsDouble(at), y.applyAsDouble(value))));
      }
      svg.append("</g>");
      legend.append(
          Html.format(
              "<span class=\"series-%d\"><svg viewBox=\"0 0 30 8\"><polyline points=\"0,4 30,4\"/></svg>%s</span> ",
              i, Html.escape(series.get(i).getKey())));
    }
    return figure(
        title,
        BOTTOM + 38,
        svg,
        series.size() > 1 || !series.stream().allMatch(each -> each.getKey().isEmpty())
            ? "<div class=\"legend\">" + legend + "</div>"
            : "");
  }

  /** From 0, in at most five steps of 1, 2 or 5 times a power of ten. */
  private static List<Double> ticks(Stream<Double> values) {
    double most = values.filter(value -> value > 0).max(Double::compare).orElse(1.0);
    double power = Math.pow(10, Math.floor(Math.log10(most / 5)));
    double step =
        power
            * IntStream.of(1, 2, 5)
                .filter(digit -> 5 * digit * power >= most)
                .findFirst()
                .orElse(10);
    return IntStream.rangeClosed(0, (int) Math.ceil(most / step)).mapToObj(i -> i * step).toList();
  }

  private static String text(double x, double y, String anchor, String text) {
    String shown =
        text.codePointCount(0, text.length()) > LONGEST_LABEL && anchor.equals("end")
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
            : text;
    return Html.format(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s<title>%s</title></text>",
        x, y, anchor, Html.escape(shown), Html.escape(text));
  }

  private static String figure(String title, int height, StringBuilder svg, String legend) {
    return Html.format(
        "<figure><figcaption>%1$s</figcaption><svg viewBox=\"0 0 %2$d %3$d\" role=\"img\" aria-label=\"%1$s\">%4$s</svg>%5$s</figure>",
        Html.escape(title), WIDTH, height, svg, legend);
  }
}
