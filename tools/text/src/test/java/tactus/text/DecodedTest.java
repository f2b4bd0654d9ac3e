package tactus.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String charset) {
    for (String text : List.of("name: Färja Паром 🚢\r\n", "\nab", "a", "")) {
      for (String mark : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
        assertThat(Decoded.of((mark + text).getBytes(Charset.forName(charset))))
            .isEqualTo(new Decoded(text, 0));
      }
    }
  }

  @Test
  void guessesTheWindowsCodePageAndSaysWhere() {
    String text = "one\r\ntwo\r\n“Färja” – 5 €\r\nö";

    assertThat(Decoded.of(text.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(new Decoded(text, 3));
  }

  @Test
  void oneStrayByteLeavesTheRestOfUtf8Alone() {
    byte[] bytes = "Łódź\nit's".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0x92;

    assertThat(Decoded.of(bytes)).isEqualTo(new Decoded("Łódź\nit’s", 2));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, windows-1251, Паром, 0",
    "windows-1251, UTF-8, Паром, 0",
    "ISO-8859-1, windows-1252, 5 €, 0",
    "UTF-16, windows-1252, Färja, 1",
    "no-such-thing, windows-1252, Färja, 1"
  })
  void followsADeclarationOnlyWhereItFitsTheBytes(
      String declared, String actual, String word, int guessedLine) {
    String text = "<?xml version='1.0' encoding='%s'?><a>%s</a>".formatted(declared, word);

    assertThat(Decoded.of(text.getBytes(Charset.forName(actual))))
        .isEqualTo(new Decoded(text, guessedLine));
  }

  @ParameterizedTest
  @ValueSource(strings = {"61621a", "616200", "61621a0000"})
  void dropsWhatOldProgramsEndATextWith(String hex) {
    assertThat(Decoded.of(HexFormat.of().parseHex(hex)).text()).isEqualTo("ab");
  }
}
