package tactus.tools.cli.release;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Writes signatures as the source of one package would. The compiler's own text will not do, as it
 * shows annotations in some JDKs and not in others.
 */
final class SignatureText {
  private final PackageElement home;
  private final Elements elements;
  private final Types types;
  private final Set<String> namedClasses = new HashSet<>();

  SignatureText(PackageElement home, Elements elements, Types types) {
    this.home = home;
    this.elements = elements;
    this.types = types;
  }

  /** Returns the full name of each class that it has written. */
  Set<String> namedClasses() {
    return namedClasses;
  }

  String ofMethod(ExecutableElement method) {
    return "%s %s %s%s"
        .formatted(
            ofTypeParameters(method),
            of(method.getReturnType()),
            method.getSimpleName(),
            ofParameters(method))
        .strip();
  }

  /** Returns the parameters, and the checked exceptions. */
  String ofParameters(ExecutableElement method) {
    String parameters =
        method.getParameters().stream().map(each -> of(each.asType())).collect(joining(", "));
    String exceptions =
        method.getThrownTypes().stream()
            .filter(this::isChecked)
            .map(each -> of(each).replaceFirst(".*\\.", ""))
            .sorted()
            .collect(joining(", "));
    return "(%s)%s"
        .formatted(
            method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters,
            exceptions.isEmpty() ? "" : " throws " + exceptions);
  }

  String ofTypeParameters(Parameterizable owner) {
    return inAngles(owner.getTypeParameters().stream().map(this::ofTypeParameter).toList());
  }

  private String ofTypeParameter(TypeParameterElement parameter) {
    String bounds = parameter.getBounds().stream().map(this::of).collect(joining(" & "));
    return parameter.getSimpleName() + (bounds.equals("Object") ? "" : " extends " + bounds);
  }

  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> ofClass((DeclaredType) type);
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> ofWildcard((WildcardType) type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String ofClass(DeclaredType type) {
    String name = type.asElement().toString();
    namedClasses.add(name);
    PackageElement place = elements.getPackageOf(type.asElement());
    boolean needsNoImport = place.equals(home) || place.toString().equals("java.lang");
    return (needsNoImport ? name.substring(place.toString().length() + 1) : name)
        + inAngles(type.getTypeArguments().stream().map(this::of).toList());
  }

  private String ofWildcard(WildcardType type) {
    if (type.getSuperBound() != null) {
      return "? super " + of(type.getSuperBound());
    }
    return type.getExtendsBound() == null ? "?" : "? extends " + of(type.getExtendsBound());
  }

  private boolean isChecked(TypeMirror exception) {
    return Stream.of(RuntimeException.class, Error.class)
        .map(unchecked -> elements.getTypeElement(unchecked.getName()).asType())
        .noneMatch(unchecked -> types.isSubtype(exception, unchecked));
  }

  private static String inAngles(List<String> parts) {
    return parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">";
  }
}
