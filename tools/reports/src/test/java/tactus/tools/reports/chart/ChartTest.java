package tactus.tools.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.statistics.Estimate;
import tactus.tools.reports.Figures;
import tactus.tools.reports.Page;

/** Reads values back from the SVG, as a reader would with a ruler. */
class ChartTest {
  private static final Offset<Double> ROUNDING = within(0.2);
  private static final Series TILL = new Series("Till", 0);
  private static final Series OVEN = new Series("Oven", 1);

  static final class ChartPage extends Page {
    private final ChartGrid grid;

    ChartPage(ChartGrid grid) {
      this.grid = grid;
    }

    @Override
    protected String title() {
      return "Charts";
    }

    ChartGrid grid() {
      return grid;
    }
  }

  private static Document draw(ChartGrid grid) {
    return Jsoup.parse(new ChartPage(grid).html());
  }

  private static Document draw(Chart... charts) {
    return draw(ChartGrid.of(List.of(charts)));
  }

  private static double number(Element shape, String attribute) {
    return Double.parseDouble(shape.attr(attribute));
  }

  /** The x or y of the label that reads {@code text}. */
  private static double placeOf(Document page, String text, String coordinate) {
    return number(page.expectFirst("text:matchesOwn(^" + text + "$)"), coordinate);
  }

  /** The numbers after a path's absolute commands: its start's x and y, and where it ends. */
  private static List<Double> ends(Element path) {
    return Pattern.compile("(?<=[MHV])[\\d.]+|(?<= )\\d+\\.\\d")
        .matcher(path.attr("d"))
        .results()
        .map(MatchResult::group)
        .map(Double::valueOf)
        .toList();
  }

  private static BarChart oneBar(String title, double value) {
    BarChart chart = new BarChart(title);
    chart.add(TILL, Mark.of(value));
    return chart;
  }

  @Test
  void barsAndWhiskersAreToScale() {
    BarChart chart = new BarChart("Waits");
    chart.add(TILL, Mark.of(new Estimate(6, 2, 5)));
    chart.add(OVEN, Mark.of(3));

    Document page = draw(chart);

    List<Element> bars = page.select("rect");
    double zero = number(bars.get(0), "x");
    double unit = number(bars.get(0), "width") / 6;
    assertThat(number(bars.get(1), "width")).isCloseTo(3 * unit, ROUNDING);
    assertThat(page.select(".spread")).hasSize(1);
    List<Double> whisker = ends(page.expectFirst(".spread"));
    assertThat(whisker.get(0)).isCloseTo(zero + 4 * unit, ROUNDING);
    assertThat(whisker.get(2)).isCloseTo(zero + 8 * unit, ROUNDING);
    assertThat(page.select("text").eachText()).containsExactly("Till", "6", "Oven", "3");
    assertThat(page.select("rect title").eachText()).containsExactly("Till: 6 ± 2", "Oven: 3");
  }

  @Test
  void aWhiskerStopsAtZero() {
    Document page = draw(BarChart.of("Waits", Map.of("Till", new Estimate(1, 5, 2))));

    assertThat(ends(page.expectFirst(".spread")).get(0))
        .isEqualTo(number(page.expectFirst("rect"), "x"));
  }

  @Test
  void ofManyBarsTheGreatestAreDrawnInTheirOrder() {
    BarChart chart = new BarChart("Waits");
    IntStream.rangeClosed(1, 40).forEach(i -> chart.add(new Series("Q" + i, 0), Mark.of(i)));

    Document page = draw(chart);

    assertThat(page.select("figcaption").text()).isEqualTo("Waits (the 30 greatest)");
    assertThat(page.select("text[text-anchor=end]").eachText())
        .isEqualTo(IntStream.rangeClosed(11, 40).mapToObj(i -> "Q" + i).toList());
  }

  @Test
  void pointsAndWhiskersStandAtTheirTicks() {
    LineChart chart = new LineChart("Waits", "load").withUnit("ms");
    chart.add(TILL, 10, Mark.of(new Estimate(3000, 1000, 5)));
    chart.add(TILL, 4, Mark.of(1000));

    Document page = draw(chart);

    assertThat(page.expectFirst("g polyline").attr("points").strip())
        .isEqualTo(
            "%s,%s %s,%s",
            placeOf(page, "4", "x"),
            placeOf(page, "1,000", "y"),
            placeOf(page, "10", "x"),
            placeOf(page, "3,000", "y"));
    assertThat(ends(page.expectFirst(".spread")))
        .containsExactly(
            placeOf(page, "10", "x"), placeOf(page, "2,000", "y"), placeOf(page, "4,000", "y"));
    assertThat(placeOf(page, "4,000", "y")).isLessThan(placeOf(page, "2,000", "y"));
    assertThat(page.select("circle").eachText()).containsExactly("Till: 1000", "Till: 3000 ± 1000");
    assertThat(page.select("text").eachText()).contains("ms", "load");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 0 2 4 6 8 10",
    "3, 11, 0 5 10 15",
    "0, 0.0007, 0 0.0002 0.0004 0.0006 0.0008",
    "0, 26000, 0 10000 20000 30000",
    "-3, 4, -4 -2 0 2 4",
    "0, 0, 0 0.2 0.4 0.6 0.8 1"
  })
  void anAxisHasRoundTicks(double least, double most, String ticks) {
    assertThat(Axis.covering(least, most).ticks())
        .map(Figures::brief)
        .containsExactly(ticks.split(" ", -1));
  }

  @Test
  void aTickThatWouldRunIntoAnotherHasNoLabel() {
    LineChart chart = new LineChart("Waits", "entities").withTicks(List.of(1, 10, 100, 1000));
    chart.add(TILL, 10, Mark.of(1));

    assertThat(draw(chart).select("text[text-anchor=middle]").eachText())
        .containsExactly("1", "100", "1,000", "entities");
  }

  @Test
  void onlyComparedChartsShareAScale() {
    List<Chart> charts = List.of(oneBar("North", 8), oneBar("South", 2));

    List<Element> compared = draw(ChartGrid.comparing("Waits", charts)).select("rect");
    List<Element> apart = draw(ChartGrid.of(charts)).select("rect");

    assertThat(number(compared.get(1), "width"))
        .isCloseTo(number(compared.get(0), "width") / 4, ROUNDING);
    assertThat(number(apart.get(1), "width")).isEqualTo(number(apart.get(0), "width"));
  }

  @Test
  void comparedChartsShareALegendWhoseStylesAreThoseOfTheLines() {
    LineChart north = new LineChart("North", "time");
    north.add(OVEN, 1, Mark.of(1));
    LineChart south = new LineChart("South", "time");
    south.add(OVEN, 1, Mark.of(1));
    south.add(TILL, 1, Mark.of(2));

    Document page = draw(ChartGrid.comparing("Queues", List.of(north, south)));

    assertThat(page.select(".legend span").eachText()).containsExactly("Till", "Oven");
    assertThat(page.select(".series-1").eachText()).containsExactly("Oven", "Oven: 1", "Oven: 1");
    assertThat(page.select("[role=img]").eachAttr("aria-label"))
        .containsExactly("Queues, North", "Queues, South");
  }

  @Test
  void chartsOfZerosOrOfNothingCanBeDrawn() {
    LineChart flat = new LineChart("Flat", "time");
    flat.add(new Series("", 0), 0, Mark.of(0));

    Document page = draw(flat, oneBar("Zero", 0), new LineChart("No", "x"), new BarChart("None"));

    assertThat(page.select("figure")).hasSize(4);
    assertThat(page.select(".legend span")).isEmpty();
    assertThat(number(page.expectFirst("circle"), "cy"))
        .isEqualTo(ends(page.expectFirst(".grid")).get(1));
    assertThat(number(page.expectFirst("rect"), "width")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Exactly twenty marks, Exactly twenty marks",
    "One more than twenty., One more than twent…",
    "東京のとても長い名前の機械, 東京のとても長い名…",
    "🚢🚢🚢🚢🚢🚢🚢🚢🚢🚢🚢, 🚢🚢🚢🚢🚢🚢🚢🚢🚢…"
  })
  void aLongNameIsCutAndKeptWholeInItsTip(String name, String shown) {
    Element label =
        draw(BarChart.of("Waits", Map.of(name, new Estimate(1, 0, 2)))).expectFirst("text");

    assertThat(label.ownText()).isEqualTo(shown);
    assertThat(label.text()).endsWith(name);
  }

  @Test
  void whatIsNotANumberIsLeftOut() {
    BarChart bars = oneBar("Waits", 2);
    bars.add(OVEN, Mark.of(Double.POSITIVE_INFINITY));
    LineChart lines = new LineChart("Waits", "load");
    lines.add(TILL, 1, Mark.of(Double.NaN));
    lines.add(TILL, 2, Mark.of(5));

    assertThat(draw(bars, lines).select("rect, circle").eachText())
        .containsExactly("Till: 2", "Till: 5");
  }

  @Test
  void namesStayText() {
    String name = "</svg>\"&lt;'<i>Łódź";
    Series series = new Series(name, 0);
    BarChart bars = new BarChart(name);
    bars.add(series, Mark.of(1));
    LineChart lines = new LineChart(name, name);
    lines.add(series, 1, Mark.of(1));

    Document page = draw(bars, lines);

    assertThat(page.select("i")).isEmpty();
    assertThat(page.select("[role=img]").eachAttr("aria-label")).containsExactly(name, name);
    assertThat(page.select("figcaption, .legend span").eachText())
        .containsExactly(name, name, name);
    assertThat(page.select("text").eachText()).filteredOn(name::equals).hasSize(2);
    assertThat(page.select("rect, circle").eachText()).containsExactly(name + ": 1", name + ": 1");
  }
}
