package tactus.tools.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A report that stands alone: one HTML file with no script. All that is given as text stays text.
 */
public final class Page {
  private final StringBuilder body = new StringBuilder();
  private final String title;

  public Page(String title) {
    this.title = Html.escape(title);
  }

  public Page heading(String text) {
    body.append("<h2>").append(Html.escape(text)).append("</h2>\n");
    return this;
  }

  public Page paragraph(String text) {
    body.append("<p>").append(Html.escape(text)).append("</p>\n");
    return this;
  }

  /** Takes what {@link Plot} has drawn. */
  public Page charts(List<String> figures) {
    body.append("<div class=\"charts large\">")
        .append(String.join("\n", figures))
        .append("</div>\n");
    return this;
  }

  /** The first row has the headings, and the first {@code names} columns hold names. */
  public Page table(List<List<String>> rows, int names) {
    body.append("<div class=\"wide\"><table>");
    for (int row = 0; row < rows.size(); row++) {
      body.append("<tr>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = Html.escape(rows.get(row).get(column));
        body.append(
            Html.format(
                "<%1$s%2$s>%3$s</%1$s>",
                row == 0 ? "th" : "td",
                column < names ? " class=\"name\"" : "",
                column < names ? text : text.replace("+-", "±")));
      }
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
    return this;
  }

  public String html() throws IOException {
    try (InputStream style = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return """
          <!doctype html>
          <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
          <title>%1$s</title><style>%2$s</style></head>
          <body><h1>%1$s</h1>
          %3$s</body></html>
          """
          .formatted(title, new String(style.readAllBytes(), UTF_8), body);
    }
  }
}
