package tactus.tools.cli.release;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * What a user's code may rely on in one class. Each fact is worded so that a harmless change keeps
 * it true: a member may move to a supertype, gain a body, or cease to be final or protected.
 */
final class ClassDescription {
  private static final List<String> OF_EVERY_OBJECT =
      List.of("boolean equals(Object)", "int hashCode()", "String toString()");

  private final TypeElement type;
  private final Elements elements;
  private final Types types;
  private final SignatureText text;
  private final boolean extensible;
  private final Set<String> supertypes = new TreeSet<>();
  private final Set<String> stated = new TreeSet<>();
  private final Set<String> implied = new HashSet<>();

  ClassDescription(TypeElement type, JavacTask compiler) {
    this.type = type;
    elements = compiler.getElements();
    types = compiler.getTypes();
    text = new SignatureText(elements.getPackageOf(type), elements, types);
    extensible =
        !has(type, FINAL)
            && !has(type, SEALED)
            && (type.getKind().isInterface() || constructors().findAny().isPresent());
    describeSupertypes(type.asType(), true);
    constructors().forEach(this::describeConstructor);
    List<? extends Element> members =
        elements.getAllMembers(type).stream().filter(ClassDescription::isVisible).toList();
    ElementFilter.fieldsIn(members).forEach(this::describeField);
    List<ExecutableElement> methods = ElementFilter.methodsIn(members);
    methods.stream()
        .filter(method -> methods.stream().noneMatch(other -> overrides(other, method)))
        .forEach(this::describeMethod);
  }

  static boolean isVisible(Element element) {
    return (has(element, PUBLIC) || has(element, PROTECTED))
        && (!(element instanceof TypeElement
                && element.getEnclosingElement() instanceof TypeElement outer)
            || isVisible(outer));
  }

  void addTo(Facts facts) {
    String name = type.toString();
    boolean inner = type.getNestingKind().isNested() && !has(type, STATIC);
    String kind = (inner ? "inner " : "") + type.getKind().name().toLowerCase(Locale.ROOT);
    facts.state(name, (kind + " " + text.ofTypeParameters(type)).strip());
    if (extensible) {
      facts.state(name, "can be extended");
    }
    Stream.concat(supertypes.stream(), stated.stream()).forEach(fact -> facts.state(name, fact));
    implied.forEach(fact -> facts.imply(name, fact));
  }

  /** Returns the classes that its supertypes and members name. */
  Set<String> namedClasses() {
    return text.namedClasses();
  }

  /** States the nearest public supertypes. Those above them are in their own descriptions. */
  private void describeSupertypes(TypeMirror below, boolean nearest) {
    for (TypeMirror supertype : types.directSupertypes(below)) {
      boolean visible = isVisible(((DeclaredType) supertype).asElement());
      String name = text.of(supertype);
      if (visible && !name.matches("Object|Record|Enum<.*")) {
        (nearest ? supertypes : implied).add("is a " + name);
      }
      describeSupertypes(supertype, nearest && !visible);
    }
  }

  private Stream<ExecutableElement> constructors() {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(ClassDescription::isVisible);
  }

  private void describeConstructor(ExecutableElement constructor) {
    String parameters = text.ofParameters(constructor);
    boolean forSubclassesOnly = has(type, ABSTRACT) || has(constructor, PROTECTED);
    stated.add((forSubclassesOnly ? "super" : "new") + parameters);
    implied.add("super" + parameters);
  }

  private void describeField(VariableElement field) {
    String plain = text.of(field.asType()) + " " + field.getSimpleName();
    Object constant = field.getConstantValue();
    String value = constant == null ? "" : " = " + elements.getConstantExpression(constant);
    describe(field, false, has(field, FINAL), plain + value, isOwn(field));
    describe(field, false, has(field, FINAL), plain, false);
  }

  private void describeMethod(ExecutableElement method) {
    String signature = text.ofMethod(method);
    boolean universal = OF_EVERY_OBJECT.contains(signature);
    boolean demanded = extensible && has(method, ABSTRACT) && !universal;
    boolean listed =
        demanded || (isOwn(method) && !universal && !isInherited(method, type.asType()));
    describe(method, demanded, extensible && has(method, FINAL), signature, listed);
  }

  private void describe(
      Element member, boolean isAbstract, boolean isFinal, String signature, boolean listed) {
    List<String> bodies = forms("abstract ", isAbstract);
    List<String> accesses = forms("protected ", has(member, PROTECTED));
    List<String> finals = forms("final ", isFinal);
    String scope = has(member, STATIC) ? "static " : "";
    if (listed) {
      stated.add(bodies.get(0) + accesses.get(0) + scope + finals.get(0) + signature);
    }
    for (String body : bodies) {
      for (String access : accesses) {
        finals.forEach(each -> implied.add(body + access + scope + each + signature));
      }
    }
  }

  /**
   * A member without a restriction also serves those who knew it with one. Its own form is first.
   */
  private static List<String> forms(String restriction, boolean present) {
    return present ? List.of(restriction) : List.of("", restriction);
  }

  /** A member of a hidden superclass has no other class to be listed under. */
  private boolean isOwn(Element member) {
    Element owner = member.getEnclosingElement();
    return owner.equals(type) || !isVisible(owner);
  }

  /** Returns whether a public supertype has the very same method, and so lists it. */
  private boolean isInherited(ExecutableElement method, TypeMirror below) {
    for (TypeMirror supertype : types.directSupertypes(below)) {
      Element above = ((DeclaredType) supertype).asElement();
      boolean declares =
          ElementFilter.methodsIn(above.getEnclosedElements()).stream()
              .anyMatch(
                  other ->
                      overrides(method, other)
                          && has(other, PUBLIC)
                          && text.ofMethod(other).equals(text.ofMethod(method)));
      if ((isVisible(above) && declares) || isInherited(method, supertype)) {
        return true;
      }
    }
    return false;
  }

  private boolean overrides(ExecutableElement overrider, ExecutableElement overridden) {
    return elements.overrides(overrider, overridden, type);
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }
}
