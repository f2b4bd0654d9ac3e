package tactus.core.fom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A module's text. The bytes count for more than the XML declaration, because editors change a
 * file's encoding and leave its declaration as it was.
 *
 * @param guessedLine the first line with a byte that had to be guessed at, or 0
 */
public record DecodedText(String text, int guessedLine) {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

  /** Has all the printable characters of Latin-1, and the quotes and dashes that Windows adds. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  public static DecodedText of(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text = wide != null ? new String(bytes, wide) : strictly(bytes, UTF_8);
    String head = new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1);
    if (text == null) {
      Charset declared = declaredCharset(head);
      text = declared == null ? null : strictly(bytes, declared);
    }
    return text != null ? new DecodedText(trim(text), 0) : guess(bytes);
  }

  /** Reads as Windows-1252 each byte that is not UTF-8: all of Latin-1, or one pasted character. */
  private static DecodedText guess(byte[] bytes) {
    String western = new String(bytes, WESTERN);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    int line = 0;
    while (utf8.decode(in, out, true).isError()) {
      if (line == 0) {
        line = (int) western.substring(0, in.position() + 1).lines().count();
      }
      out.put(western.charAt(in.position()));
      in.position(in.position() + 1);
    }
    return new DecodedText(trim(out.flip().toString()), line);
  }

  /** Knows UTF-16 and UTF-32 by their mark, or by the zeros around a first, ASCII character. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < Integer.BYTES) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : null;
  }

  private static @Nullable Charset declaredCharset(String head) {
    Matcher matcher = DECLARED.matcher(head);
    if (!matcher.find()) {
      return null;
    }
    try {
      Charset charset = Charset.forName(matcher.group(1));
      // The declaration was read as ASCII, so an encoding that spells it otherwise is not the one.
      if (!new String("<?xml ".getBytes(ISO_8859_1), charset).equals("<?xml ")) {
        return null;
      }
      return charset.equals(ISO_8859_1) ? WESTERN : charset;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Drops byte-order marks, and the NUL or Ctrl-Z with which some programs end a text. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
      end--;
    }
    return text.substring(start, end);
  }
}
