package tactus.core.fom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;

/** Makes small modules for tests. */
public final class Modules {
  private Modules() {}

  public static ModuleSource fixture(String name) {
    try (InputStream in = Modules.class.getResourceAsStream(name)) {
      return new ModuleSource(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same model in all four formats. */
  public static List<ModuleSource> harbours() {
    return Stream.of("harbour.fed", "harbour-2000.xml", "harbour-2010.xml", "harbour-2025.xml")
        .map(Modules::fixture)
        .toList();
  }

  public static ModuleSource text(String name, String text) {
    return new ModuleSource(name, text.getBytes(UTF_8));
  }

  /** A module whose tables start on line 2. */
  public static ModuleSource xml(String name, String tables) {
    return text(name, "<objectModel>\n" + tables + "\n</objectModel>");
  }

  /** A module whose classes, under the root, start on line 2. */
  public static ModuleSource objects(String name, String classes) {
    return xml(
        name, "<objects><objectClass name='HLAobjectRoot'>" + classes + "</objectClass></objects>");
  }

  public static Fdd merge(ModuleSource... modules) {
    return Fdd.create(List.of(modules), null);
  }

  /** Returns the details of the exception that the call must throw. */
  public static String refusal(ExceptionName expected, Executable call) {
    ServiceException thrown = assertThrows(ServiceException.class, call);
    assertThat(thrown.name()).as(thrown.details()).isEqualTo(expected);
    return thrown.details();
  }

  static String unreadable(ModuleSource... modules) {
    return refusal(ExceptionName.ERROR_READING_FOM, () -> merge(modules));
  }
}
