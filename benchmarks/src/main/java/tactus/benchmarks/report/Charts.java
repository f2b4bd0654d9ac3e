package tactus.benchmarks.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import tactus.benchmarks.study.Experiment;
import tactus.handler.MiddlewareKind;
import tactus.tools.reports.Html;

/** Draws samples as SVG. A mark is the median of the runs, and its whisker spans them all. */
final class Charts {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 220;
  private static final int LEFT = 48;
  private static final int RIGHT = 282;
  private static final int TOP = 22;
  private static final int BOTTOM = 182;
  private static final int BAR_LEFT = 58;
  private static final int BAR_LENGTH = 180;
  private static final int BAR_PITCH = 24;

  private final StringBuilder svg = new StringBuilder();

  private Charts(String label, int height) {
    add(
        "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
        WIDTH, height, Html.escape(label));
  }

  /** Time against an experiment's quantity, on an axis that reaches {@code mostMillis}. */
  static String lines(
      String label, Experiment experiment, List<Sample> samples, double mostMillis) {
    Charts chart = new Charts(label, HEIGHT);
    double step = tickStep(mostMillis);
    int ticks = (int) Math.ceil(mostMillis / step);
    DoubleUnaryOperator y = millis -> BOTTOM - (BOTTOM - TOP) * millis / (ticks * step);
    for (int tick = 0; tick <= ticks; tick++) {
      double at = y.applyAsDouble(tick * step);
      chart.add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, at, RIGHT);
      chart.text(LEFT - 6, at + 4, "end", Html.whole(tick * step));
    }
    chart.text(LEFT - 6, TOP - 12, "end", "ms");

    ToDoubleFunction<Sample> level = sample -> experiment.levelOf(sample.setting());
    double last =
        Math.max(
            Collections.max(experiment.levels()),
            samples.stream().mapToDouble(level).max().orElse(0));
    DoubleUnaryOperator x = value -> LEFT + (RIGHT - LEFT) * value / last;
    double labelled = Double.NEGATIVE_INFINITY;
    for (int value : experiment.levels()) {
      double at = x.applyAsDouble(value);
      if (at - labelled >= 10) {
        chart.text(at, BOTTOM + 16, "middle", Integer.toString(value));
        labelled = at;
      }
    }
    chart.text((LEFT + RIGHT) / 2.0, BOTTOM + 33, "middle", experiment.quantity());

    for (MiddlewareKind kind : MiddlewareKind.values()) {
      List<Sample> series =
          samples.stream()
              .filter(sample -> sample.setting().middleware() == kind)
              .sorted(Comparator.comparingDouble(level))
              .toList();
      if (!series.isEmpty()) {
        chart.series(kind, series, sample -> x.applyAsDouble(level.applyAsDouble(sample)), y);
      }
    }
    return chart.finish();
  }

  private void series(
      MiddlewareKind kind, List<Sample> series, ToDoubleFunction<Sample> x, DoubleUnaryOperator y) {
    add("<g class=\"%s\"><polyline points=\"", kind);
    series.forEach(s -> add("%.1f,%.1f ", x.applyAsDouble(s), y.applyAsDouble(s.medianMillis())));
    add("\"/>");
    for (Sample sample : series) {
      double at = x.applyAsDouble(sample);
      double low = y.applyAsDouble(sample.leastMillis());
      double high = y.applyAsDouble(sample.mostMillis());
      add("<path class=\"spread\" d=\"M%.1f %.1fh8m-4 0V%.1fm-4 0h8\"/>", at - 4, low, high);
      add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.6\"><title>%s</title></circle>",
          at, y.applyAsDouble(sample.medianMillis()), tip(sample));
    }
    add("</g>");
  }

  /** A bar for each sample, on a scale that reaches {@code mostMillis}. */
  static String bars(String label, List<Sample> samples, double mostMillis) {
    Charts chart = new Charts(label, BAR_PITCH * samples.size());
    double scale = BAR_LENGTH / mostMillis;
    int top = 4;
    for (Sample sample : samples) {
      MiddlewareKind kind = sample.setting().middleware();
      chart.text(BAR_LEFT - 6, top + 12, "end", kind.toString());
      chart.add(
          "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"16\"><title>%s</title></rect>",
          kind, BAR_LEFT, top, Math.max(1, scale * sample.medianMillis()), tip(sample));
      double end = BAR_LEFT + scale * sample.mostMillis();
      if (sample.runs().size() > 1) {
        chart.add(
            "<path class=\"spread\" d=\"M%.1f %dv8m0 -4H%.1fm0 -4v8\"/>",
            BAR_LEFT + scale * sample.leastMillis(), top + 4, end);
      }
      chart.text(end + 5, top + 12, "start", Html.whole(sample.medianMillis()) + " ms");
      top += BAR_PITCH;
    }
    return chart.finish();
  }

  /** 1, 2 or 5 times a power of ten, so that at most five steps reach {@code most}. */
  private static double tickStep(double most) {
    for (double power = 1; ; power *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (5 * digit * power >= most) {
          return digit * power;
        }
      }
    }
  }

  private static String tip(Sample sample) {
    return "%s: median %s ms, from %s to %s"
        .formatted(
            sample.setting().middleware(),
            Html.whole(sample.medianMillis()),
            Html.whole(sample.leastMillis()),
            Html.whole(sample.mostMillis()));
  }

  private void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x, y, anchor, Html.escape(text));
  }

  private void add(String template, Object... values) {
    svg.append(Html.format(template, values));
  }

  private String finish() {
    return svg + "</svg>";
  }
}
