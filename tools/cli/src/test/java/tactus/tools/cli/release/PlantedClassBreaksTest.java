package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The check of classes finds each kind of break, and lets harmless changes pass. */
class PlantedClassBreaksTest {
  /** A class before, the class after, and then each break that must be found. */
  private static final String CHANGES =
      """
      public class C {} | class C {} | gone
      public class C {} | public final class C {} | lost can be extended
      public class C {} | public abstract class C {} | lost new()
      public class C {} | public interface C {} | lost class | lost new()
      public class C<T> {} | public class C<T extends Number> {} | lost class <T>
      public class C extends Exception {} | public class C extends Error {} | lost is a Exception
      public enum C { A, B } | public enum C { A } | lost static final C B
      public record C(int a) {} | public record C(int a, int b) {} | lost new(int)
      public interface C { int N = 1; } | public interface C { int N = 2; } | lost static final int N = 1
      public class C { public int n; } | public class C { public final int n = 0; } | lost int n
      public class C { public void f() {} } | public class C { protected void f() {} } | lost void f()
      public class C { public void f() {} } | public class C { public static void f() {} } | lost void f()
      public class C { public void f() {} } | public class C { public final void f() {} } | lost void f()
      public class C { public void f() {} } | public class C { public void f() throws Exception {} } | lost void f()
      public class C { public void f() throws Exception {} } | public class C { public void f() {} } | lost void f() throws Exception
      public class C { public void f(int... n) {} } | public class C { public void f(int[] n) {} } | lost void f(int...)
      public class C { public Class<?> n; } | public class C { public Class<C> n; } | lost Class<?> n
      public class C { public int f() { return 0; } } | public class C { public long f() { return 0; } } | lost int f()
      public class C extends B {} class B { public void f() {} } | public class C {} | lost void f()
      public interface C {} | public interface C { void f(); } | gained abstract void f()
      public interface C {} | public interface C extends Runnable {} | gained abstract void run()
      public interface C { default void f() {} } | public interface C { void f(); } | lost void f() | gained abstract void f()
      public interface C {} | public sealed interface C {} final class B implements C {} | lost can be extended
      public interface C {} | public interface C { default void f() {} }
      public interface C { void f(); } | public interface C { default void f() {} }
      public final class C {} | public class C { public C() {} public C(int n) {} }
      public class C { protected final void f() {} } | public class C { public void f() {} }
      public class C { public void f() {} } | public class C extends B {} class B { public void f() {} }
      public class C { public void f() {} } | public class C { public void f() throws Error {} }
      public class C extends Exception {} | public class C extends java.io.IOException {}
      """;

  private static final List<Facts.Break> GONE = List.of(new Facts.Break("a.Inner", "gone"));

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> findsJustTheBreaks() throws IOException {
    List<List<String>> changes = CHANGES.lines().map(line -> List.of(line.split(" \\| "))).toList();
    Signatures before = compile(changes, 0);
    Signatures after = compile(changes, 1);
    return IntStream.range(0, changes.size())
        .mapToObj(
            row -> {
              List<String> change = changes.get(row);
              List<String> name = List.of("row" + row + ".C");
              Facts listed = Facts.parse(before.of(name).toString());
              return DynamicTest.dynamicTest(
                  change.get(0) + " becomes " + change.get(1),
                  () ->
                      assertThat(listed.brokenBy(after.of(name)))
                          .extracting(Facts.Break::what)
                          .containsExactlyElementsOf(change.subList(2, change.size())));
            });
  }

  private Signatures compile(List<List<String>> changes, int column) throws IOException {
    Path classes = folder.resolve("column" + column);
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classes.toString()));
    for (int row = 0; row < changes.size(); row++) {
      Path source = Files.createDirectories(classes.resolve("row" + row)).resolve("C.java");
      Files.writeString(source, "package row" + row + "; " + changes.get(row).get(column));
      arguments.add(source.toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return new Signatures(List.of(classes));
  }

  @Test
  void theComplaintGivesTheLineThatAllowsTheBreakOnceItHasAReason() {
    String line = complaints("# None yet.").get(1);

    assertThat(line).isEqualTo("a.Inner: gone -- REASON");
    assertThat(complaints(line).get(0)).startsWith("Give a reason");
    assertThat(complaints(line.replace("REASON", "Its job is Outer's."))).isEmpty();
  }

  @Test
  void anExceptionIsRefusedForAnOfferedClassAndForOneThatIsWhole() {
    String needed = "a.Inner: gone -- Unused.\n";

    assertThat(complaints(needed + "a.Api: gone -- Unused.").get(0)).contains("may never break");
    assertThat(complaints(needed + "a.Whole: gone -- Unused.").get(0)).contains("not broken");
  }

  private static List<String> complaints(String file) {
    return AllowedBreaks.complaints(file, GONE, Set.of("a.Api"));
  }
}
