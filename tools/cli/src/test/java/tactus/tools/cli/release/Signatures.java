package tactus.tools.cli.release;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/** The public classes on a class path, as the compiler shows them to a user's code. */
final class Signatures {
  private final JavacTask compiler;

  Signatures(Collection<Path> classPath) {
    String entries = classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
    compiler =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-cp", entries), null, null);
  }

  /** Describes those of the named classes that exist and are public. */
  Facts of(Collection<String> names) {
    Facts facts = new Facts();
    names.stream()
        .flatMap(this::visible)
        .forEach(type -> new ClassDescription(type, compiler).addTo(facts));
    return facts;
  }

  /** Returns those of the named classes that are public, with the public classes inside them. */
  Set<String> withNested(Collection<String> names) {
    Set<String> all = new TreeSet<>();
    for (TypeElement type : names.stream().flatMap(this::visible).toList()) {
      all.add(type.toString());
      all.addAll(
          withNested(
              ElementFilter.typesIn(type.getEnclosedElements()).stream()
                  .map(Element::toString)
                  .toList()));
    }
    return all;
  }

  /** Returns the roots, and each class {@code among} the given that their signatures lead to. */
  Set<String> reachedFrom(Collection<String> roots, Set<String> among) {
    Set<String> reached = new LinkedHashSet<>();
    List<String> pending = new ArrayList<>(roots);
    while (!pending.isEmpty()) {
      String name = pending.remove(pending.size() - 1);
      if (among.contains(name) && reached.add(name)) {
        pending.addAll(withNested(List.of(name)));
        visible(name)
            .forEach(type -> pending.addAll(new ClassDescription(type, compiler).namedClasses()));
      }
    }
    return reached;
  }

  private Stream<TypeElement> visible(String name) {
    return Stream.ofNullable(compiler.getElements().getTypeElement(name))
        .filter(ClassDescription::isVisible);
  }
}
