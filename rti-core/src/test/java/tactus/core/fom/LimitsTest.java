package tactus.core.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_FOM;
import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_MIM;
import static tactus.core.exception.ExceptionName.ERROR_READING_FOM;
import static tactus.core.exception.ExceptionName.ERROR_READING_MIM;
import static tactus.core.fom.Modules.fixture;
import static tactus.core.fom.Modules.merge;
import static tactus.core.fom.Modules.objects;
import static tactus.core.fom.Modules.refusal;
import static tactus.core.fom.Modules.text;
import static tactus.core.fom.Modules.unreadable;
import static tactus.core.fom.Modules.xml;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.core.fedpro.FileFomModule;
import tactus.core.fedpro.FomModule;

/** What may come over the wire, and how much of it. */
class LimitsTest {
  private static final ModuleSource HARBOUR = fixture("harbour-2010.xml");

  @Test
  void unpacksAFileAndAnArchive() throws IOException {
    var file =
        FileFomModule.newBuilder()
            .setName(HARBOUR.designator())
            .setContent(ByteString.copyFrom(HARBOUR.content()));
    assertThat(
            ModuleSource.allOf(List.of(FomModule.newBuilder().setFile(file).build(), zip(HARBOUR))))
        .containsExactly(HARBOUR, HARBOUR);
    ModuleSource accented = new ModuleSource("färja.xml", HARBOUR.content());
    assertThat(ModuleSource.of(zip(accented))).isEqualTo(accented);
  }

  @Test
  void neverOpensAUrl(@TempDir Path folder) throws IOException {
    String url = Files.write(folder.resolve("a.xml"), HARBOUR.content()).toUri().toString();
    FomModule module = FomModule.newBuilder().setUrl(url).build();
    assertThat(refusal(COULD_NOT_OPEN_FOM, () -> ModuleSource.of(module))).startsWith(url);
    refusal(COULD_NOT_OPEN_MIM, () -> ModuleSource.ofMim(module));
    refusal(COULD_NOT_OPEN_FOM, () -> ModuleSource.of(FomModule.getDefaultInstance()));
  }

  @Test
  void refusesABadArchive() throws IOException {
    FomModule cut = compressed(zip(HARBOUR).getCompressedModule().substring(0, 200));
    FomModule plain = compressed(ByteString.copyFrom(HARBOUR.content()));
    FomModule two = zip(HARBOUR, fixture("harbour.fed"));
    assertThat(refusal(ERROR_READING_FOM, () -> ModuleSource.of(cut))).contains("damaged");
    assertThat(refusal(ERROR_READING_MIM, () -> ModuleSource.ofMim(plain))).contains("not a ZIP");
    assertThat(refusal(ERROR_READING_FOM, () -> ModuleSource.of(two))).contains("only entry");
  }

  @Test
  void refusesTooManyBytes() throws IOException {
    var large = new ModuleSource("large", new byte[ModuleSource.MAX_BYTES + 1]);
    FomModule zipped = zip(large);
    List<FomModule> many =
        Collections.nCopies(1000, zip(new ModuleSource("m", new byte[ModuleSource.MAX_BYTES])));
    assertThat(unreadable(large)).contains("large", "16 MiB");
    assertThat(refusal(ERROR_READING_FOM, () -> ModuleSource.of(zipped))).contains("16 MiB");
    assertThat(refusal(ERROR_READING_FOM, () -> ModuleSource.allOf(many))).contains("64 MiB");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(unreadable(xml("m", "<a>".repeat(100_000)))).contains("m:2", "64 levels");
    assertThat(unreadable(text("m", "(a ".repeat(100_000)))).contains("m:1", "64 levels");
    String deep = "<objectClass name='A'>".repeat(61) + "</objectClass>".repeat(61);
    assertThat(merge(objects("m", deep)).model().objectClass("A" + ".A".repeat(60))).isNotNull();
  }

  @Test
  void refusesTooManyOfAnything() {
    assertThat(unreadable(xml("m", "<a/>".repeat(500_000)))).contains("500000 elements");
    assertThat(unreadable(objects("m", numbered(200_000, "<attribute name='a#'/>"))))
        .contains("200000 definitions");
    assertThat(unreadable(objects("m", "<attribute name='" + "a".repeat(257) + "'/>")))
        .contains("256 characters");
    assertThat(unreadable(objects("m", "<dimensions>" + numbered(10_001, "d# ") + "</dimensions>")))
        .contains("10000 entries");
    ModuleSource[] modules =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> xml("m", "<!--" + i + "-->"))
            .toArray(ModuleSource[]::new);
    assertThat(unreadable(modules)).contains("1000 modules");
  }

  @Test
  void refusesASmallFileThatMultiplies() {
    assertThat(
            unreadable(
                objects("m", numbered(1500, "<attribute name='a#'/><objectClass name='C#'/>"))))
        .contains("2000000 entries");
    String types =
        numbered(
            1500, "<enumeratedData name='E'><enumerator name='e#' values='#'/></enumeratedData>");
    assertThat(
            unreadable(
                xml(
                    "m",
                    "<dataTypes><enumeratedDataTypes>"
                        + types
                        + "</enumeratedDataTypes></dataTypes>")))
        .contains("1000000 entries");
  }

  @Test
  void countsWarningsPastAThousand() {
    assertThat(
            merge(objects("m", numbered(1005, "<attribute name='a#' dataType='T#'/>"))).warnings())
        .hasSize(1001)
        .endsWith("and 5 more warnings");
  }

  private static String numbered(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }

  private static FomModule zip(ModuleSource... entries) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    try (var zip = new ZipOutputStream(bytes)) {
      for (ModuleSource entry : entries) {
        zip.putNextEntry(new ZipEntry(entry.designator()));
        zip.write(entry.content());
      }
    }
    return compressed(bytes.toByteString());
  }

  private static FomModule compressed(ByteString archive) {
    return FomModule.newBuilder().setCompressedModule(archive).build();
  }
}
