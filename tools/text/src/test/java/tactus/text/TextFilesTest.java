package tactus.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
  private static final int LIMIT = 4096;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file"), bytes);
  }

  private String read(Path file) throws IOException {
    return TextFiles.read(file, LIMIT, warnings::add);
  }

  @Test
  void aFileFromWindowsReadsLikeACleanOne() throws IOException {
    Path file = file("\uFEFFa:\u00A01\r\n\uFEFFb: ä\rc: 3\n".getBytes(UTF_16LE));

    assertThat(read(file)).isEqualTo("a: 1\nb: ä\nc: 3\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aGuessAtTheCodePageComesWithAWarning() throws IOException {
    Path file = file("a: 1\nb: Färja\nc: Öl\n".getBytes(ISO_8859_1));

    assertThat(read(file)).isEqualTo("a: 1\nb: Färja\nc: Öl\n");
    assertThat(warnings)
        .containsExactly(
            file + ":2: a byte is not UTF-8, and is read as Windows-1252; save the file as UTF-8");
  }

  @Test
  void archivesAreRefusedByName() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("sheet.xml"));
    }
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(gzipped)) {
      gzip.write('a');
    }

    assertThatThrownBy(() -> read(file(zipped.toByteArray())))
        .hasMessageEndingWith("file: this is a ZIP archive, a jar or an Office document, not text");
    assertThatThrownBy(() -> read(file(gzipped.toByteArray())))
        .hasMessageEndingWith("file: this is a gzip archive, not text");
  }

  @Test
  void randomBytesAreRefusedButAStrayControlCharacterIsNot() throws IOException {
    byte[] random = new byte[1000];
    new Random(1).nextBytes(random);

    assertThatThrownBy(() -> read(file(random))).hasMessageEndingWith("binary data, not text");
    assertThat(read(file("# \033\na\n".getBytes(UTF_8)))).isEqualTo("# \033\na\n");
  }

  @Test
  void aSecretKeepsEveryCharacterThatItHas() throws IOException {
    Path file = file(HexFormat.of().parseHex("efbbbf" + "61c2a062" + "010203" + "e480" + "0d0a"));

    assertThat(TextFiles.readSecret(file, LIMIT)).isEqualTo("a\u00A0b\1\2\3ä€\n");
  }

  @Test
  void theLimitItselfIsAllowed() throws IOException {
    assertThat(read(file("a".repeat(LIMIT).getBytes(UTF_8)))).hasSize(LIMIT);
    assertThatThrownBy(() -> read(file("a".repeat(LIMIT + 1).getBytes(UTF_8))))
        .hasMessage(folder.resolve("file") + " is larger than the limit of 4 KiB");
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] bytes, int start, int length) {
            return length;
          }
        };

    assertThatThrownBy(() -> TextFiles.readSecret(endless, "the input"))
        .hasMessage("the input is larger than the limit of 1 MiB");
  }

  @Test
  void whatCannotBeOpenedIsNamedWithTheCause() {
    Path absent = folder.resolve("absent");

    assertThatThrownBy(() -> read(absent))
        .hasMessage("cannot read " + absent + ": no such file or directory");
    assertThatThrownBy(() -> read(folder))
        .hasMessage("cannot read " + folder + ": it is a directory");
  }
}
