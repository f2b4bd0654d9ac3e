package tactus.emulator.modelfile;

import java.io.File;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Value;

/**
 * Loads the classes that a model file names. Each process takes them from its own class path or its
 * own {@link #VARIABLE}, so a model that is sent to a host brings no code with it.
 */
final class UserClasses {
  static final String VARIABLE = "TACTUS_CLASSPATH";
  private static final ClassLoader LOADER =
      new URLClassLoader(
          Stream.of(System.getenv().getOrDefault(VARIABLE, "").split(File.pathSeparator))
              .filter(entry -> !entry.isEmpty())
              .map(UserClasses::urlOf)
              .toArray(URL[]::new),
          UserClasses.class.getClassLoader());

  private UserClasses() {}

  /**
   * Makes one with its constructor that takes a {@link Value} if there are {@code settings}, and
   * otherwise with the one that takes nothing.
   */
  static <T> T make(Value name, Class<T> kind, Optional<Value> settings) throws InputException {
    try {
      // Not initialized, so that naming a class of another kind runs none of its code.
      Class<?> found = Class.forName(name.text(), false, LOADER);
      if (!kind.isAssignableFrom(found)) {
        throw name.error(name.text() + " does not implement " + kind.getName());
      }
      Constructor<?> constructor =
          settings.isPresent() ? found.getConstructor(Value.class) : found.getConstructor();
      return kind.cast(constructor.newInstance(settings.stream().toArray()));
    } catch (ClassNotFoundException e) {
      throw name.error(
          "there is no class "
              + name.text()
              + "; put its jar or folder in the variable "
              + VARIABLE
              + ", on every host");
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof InputException mistake
          ? mistake
          : name.error(name.text() + " failed: " + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw name.error(
          name.text()
              + " must be public, with a public constructor that takes "
              + (settings.isPresent()
                  ? "a " + Value.class.getName()
                  : "nothing, or be given 'with'"));
    } catch (LinkageError e) {
      throw name.error(name.text() + " cannot be loaded: " + e);
    }
  }

  private static URL urlOf(String entry) {
    try {
      return new File(entry).toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
