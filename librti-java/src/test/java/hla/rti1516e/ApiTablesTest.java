package hla.rti1516e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.tools.testing.Needs;

/**
 * Writes out the compiled API in the form of the standard's tables, and compares the two. Any
 * difference could break a federate that was compiled against another maker's jar.
 */
class ApiTablesTest {
  @Test
  void declaresExactlyTheStandardsTypes() throws Exception {
    List<String> expected = table("api-2010-types.tsv");
    assertThat(apiTypes().stream().map(ApiTablesTest::typeRow))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void declaresExactlyTheStandardsMembers() throws Exception {
    // Parameter names are no part of a binary interface.
    List<String> expected =
        new ArrayList<>(
            table("api-2010-members.tsv").stream().map(r -> r.replaceAll("\\w+: ", "")).toList());
    // The table leaves out that the null ambassador repeats every callback.
    expected.addAll(
        expected.stream()
            .filter(r -> r.startsWith("FederateAmbassador\t"))
            .map("Null"::concat)
            .toList());
    // It also leaves out the methods of this enum, which other makers' jars have.
    for (String method :
        List.of(
            "encodedLength\t\t\t\tint",
            "encode\t\t\tbyte[]; int\tvoid",
            "decode\tstatic\t\tbyte[]; int\tOrderType\tCouldNotDecode")) {
      expected.add("OrderType\tmethod\t" + method);
    }

    List<String> actual = new ArrayList<>();
    for (Class<?> type : apiTypes()) {
      for (Member member : visibleMembers(type)) {
        // Enum constants and the constructors of exceptions are in the table of types.
        boolean listedWithType =
            type.isEnum()
                ? member instanceof Field || member.getName().matches("values|valueOf")
                : Throwable.class.isAssignableFrom(type) && member instanceof Constructor;
        if (!listedWithType) {
          actual.add(memberRow(member));
        }
      }
    }
    assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void hasEveryServiceAndCallback() {
    assertThat(RTIambassador.class.getMethods()).hasSize(172);
    assertThat(FederateAmbassador.class.getMethods()).hasSize(60);
  }

  @Test
  void everyExceptionKeepsItsMessageAndCause() throws Exception {
    Throwable cause = new IOException();
    List<Class<?>> exceptions =
        apiTypes().stream().filter(Throwable.class::isAssignableFrom).toList();
    assertThat(exceptions).isNotEmpty();
    for (Class<?> type : exceptions) {
      assertThat((Throwable) type.getConstructor(String.class).newInstance("why"))
          .hasMessage("why");
      assertThat(
              (Throwable)
                  type.getConstructor(String.class, Throwable.class).newInstance("why", cause))
          .hasMessage("why")
          .hasCause(cause);
    }
  }

  private static List<String> table(String name) throws IOException {
    Path file = Needs.reference("standard/" + name);
    return Files.readAllLines(file).stream().skip(1).map(String::stripTrailing).toList();
  }

  private static List<Class<?>> apiTypes() throws Exception {
    Path classes =
        Path.of(RTIambassador.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.walk(classes.resolve("hla"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replaceAll("[/\\\\]", ".");
        Class<?> type = Class.forName(name.replaceFirst("\\.class$", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          types.add(type);
        }
      }
    }
    return types;
  }

  private static List<Member> visibleMembers(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(m -> !m.isSynthetic())
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .toList();
  }

  private static String typeRow(Class<?> type) {
    String kind = (Modifier.toString(type.getModifiers() & ~Modifier.PUBLIC) + " class").strip();
    List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    String details = "";
    if (type.isInterface()) {
      kind = "interface";
    } else if (type.isEnum()) {
      kind = "enum";
      details = Arrays.stream(type.getEnumConstants()).map(Object::toString).collect(joining("; "));
    } else if (type.getSuperclass() != Object.class) {
      supertypes.add(0, type.getGenericSuperclass());
      details =
          Arrays.stream(type.getConstructors())
              .map(c -> "(" + names(c.getGenericParameterTypes()) + ")")
              .sorted()
              .collect(joining(" "));
    }
    return row(
        type.getPackageName(),
        names(type),
        kind,
        typeParameters(type.getTypeParameters()),
        names(supertypes.toArray(Type[]::new)),
        details);
  }

  private static String memberRow(Member member) throws IllegalAccessException {
    Class<?> owner = member.getDeclaringClass();
    boolean declaredOnly = owner.isInterface() && member instanceof Method;
    int implied = Modifier.PUBLIC | (declaredOnly ? Modifier.ABSTRACT : 0);
    // A method's varargs flag shares its bit with "transient".
    String modifiers = Modifier.toString((member.getModifiers() ^ implied) & ~Modifier.TRANSIENT);
    if (member instanceof Field field) {
      String value = Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
      String type = names(field.getGenericType()) + value;
      return row(names(owner), "field", field.getName(), modifiers, "", "", type);
    }
    Executable executable = (Executable) member;
    String parameters = names(executable.getGenericParameterTypes());
    return row(
        names(owner),
        member instanceof Method ? "method" : "constructor",
        member instanceof Method ? member.getName() : "",
        modifiers,
        typeParameters(executable.getTypeParameters()),
        executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters,
        member instanceof Method method ? names(method.getGenericReturnType()) : "",
        names(executable.getGenericExceptionTypes()));
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(v -> v.getName() + " extends " + names(v.getBounds()))
        .collect(joining("; "));
  }

  private static String names(Type... types) {
    return Arrays.stream(types)
        .map(t -> t.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", "").replace('$', '.'))
        .collect(joining("; "));
  }

  private static String row(String... cells) {
    return String.join("\t", cells).stripTrailing();
  }
}
