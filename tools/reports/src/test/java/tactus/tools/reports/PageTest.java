package tactus.tools.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  static final class TablePage extends Page {
    private final String name;

    TablePage(String name) {
      this.name = name;
    }

    @Override
    protected String title() {
      return name;
    }

    Table table() {
      return new Table(List.of(List.of("component", "wait"), List.of(name, "2 +- 0.5")), 1);
    }
  }

  static final class MisspeltPage extends Page {
    @Override
    protected String title() {
      return "Title";
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"</title></script><b>", "A&amp;B & \"C\" 'D'", "{{title}}", "a+-b", "Łódź 東京 🚢"})
  void aNameStaysText(String name) {
    Document page = Jsoup.parse(new TablePage(name).html());

    assertThat(page.title()).isEqualTo(name);
    assertThat(page.select("h1, td.name").eachText()).containsExactly(name, name);
  }

  @Test
  void aTableHasHeadingsNamesAndFigures() {
    Document page = Jsoup.parse(new TablePage("Till").html());

    assertThat(page.select("thead th").eachText()).containsExactly("component", "wait");
    assertThat(page.select("tbody td").eachText()).containsExactly("Till", "2 ± 0.5");
    assertThat(page.select(".name").eachText()).containsExactly("component", "Till");
  }

  @Test
  void aPageCarriesItsStyleAndFetchesNothing() {
    Document page = Jsoup.parse(new TablePage("Till").html());

    assertThat(page.select("script, link, [src], [href]")).isEmpty();
    assertThat(page.expectFirst("style").data())
        .contains("prefers-color-scheme: dark")
        .doesNotContain("url(", "@import");
  }

  @Test
  void aMisspeltNameInATemplateIsAnError() {
    assertThatThrownBy(new MisspeltPage()::html)
        .hasMessageContaining("MisspeltPage.mustache:1")
        .rootCause()
        .hasMessageContaining("nothing named 'titel'");
  }
}
