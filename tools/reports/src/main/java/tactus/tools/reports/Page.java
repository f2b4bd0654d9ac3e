package tactus.tools.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.reflect.Guard;
import com.github.mustachejava.reflect.MissingWrapper;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one HTML file that needs no other file, no network and no script.
 *
 * <p>A page's markup is a Mustache template among the resources of its package, named as its class
 * is: {@code ModelPage.mustache} for {@code ModelPage}. The template's names are the methods of the
 * class that are not private, and Mustache escapes what they return. It can use three shared
 * templates:
 *
 * <ul>
 *   <li>{@code page}, the frame with the title and the style, whose block {@code body} it fills;
 *   <li>{@code table}, for a {@link Table};
 *   <li>{@code charts}, for a {@code ChartGrid}.
 * </ul>
 *
 * <p>Each of the last two goes inside a section that names its value: <code>
 * {{#cases}}{{&gt; table}}{{/cases}}</code>.
 */
public abstract class Page {
  protected abstract String title();

  /**
   * Fills in the template.
   *
   * @throws MustacheException if the template is missing, or uses a name that the page lacks
   */
  public final String html() {
    DefaultMustacheFactory templates = new DefaultMustacheFactory(this::open);
    templates.setObjectHandler(new StrictNames());
    StringWriter html = new StringWriter();
    templates.compile(getClass().getSimpleName() + ".mustache").execute(html, this);
    return html.toString();
  }

  private @Nullable Reader open(String template) {
    InputStream own = getClass().getResourceAsStream(template);
    InputStream found = own != null ? own : Page.class.getResourceAsStream(template);
    return found == null ? null : new InputStreamReader(found, UTF_8);
  }

  /** Mustache prints nothing for an unknown name, so a misspelling would lose content unnoticed. */
  private static final class StrictNames extends ReflectionObjectHandler {
    @Override
    protected MissingWrapper createMissingWrapper(String name, List<Guard> guards) {
      throw new MustacheException("the page has nothing named '" + name + "'");
    }
  }
}
