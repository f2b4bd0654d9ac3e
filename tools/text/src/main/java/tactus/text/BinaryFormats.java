package tactus.text;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Names the files that people give by mistake in place of a text. */
public final class BinaryFormats {
  private record Format(String firstBytesInHex, String name) {
    boolean matches(byte[] bytes) {
      byte[] first = HexFormat.of().parseHex(firstBytesInHex);
      return bytes.length >= first.length
          && Arrays.equals(first, Arrays.copyOf(bytes, first.length));
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("504b0304", "a ZIP archive, a jar or an Office document"),
          new Format("d0cf11e0a1b11ae1", "an Office document"),
          new Format("255044462d", "a PDF document"),
          new Format("1f8b08", "a gzip archive"),
          new Format("89504e47", "a PNG image"),
          new Format("ffd8ff", "a JPEG image"),
          new Format("7f454c46", "a program"),
          new Format("feedfeed", "a Java key store"),
          new Format("3082", "a certificate or key in DER or PKCS #12 form"));

  private static final int SAMPLE_BYTES = 4096;

  /** Random bytes have about one control character in ten, and a text with a stray one far less. */
  private static final int CHARACTERS_PER_CONTROL = 20;

  private BinaryFormats() {}

  /** What the bytes are, such as {@code a PDF document}; empty if they may be text. */
  public static Optional<String> nameOf(byte[] bytes) {
    return FORMATS.stream()
        .filter(format -> format.matches(bytes))
        .map(Format::name)
        .findFirst()
        .or(() -> hasManyControls(bytes) ? Optional.of("binary data") : Optional.empty());
  }

  private static boolean hasManyControls(byte[] bytes) {
    String sample = Decoded.of(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES))).text();
    long controls = sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls > 1 && controls * CHARACTERS_PER_CONTROL > sample.length();
  }
}
