package tactus.text;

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
 * The characters that some bytes stand for. The first of these rules that fits decides:
 *
 * <ol>
 *   <li>UTF-32 or UTF-16, known by a byte-order mark or by the zeros around a first ASCII letter.
 *   <li>UTF-8, if all the bytes are valid in it. This comes before a declaration, because editors
 *       change a file's encoding and leave its declaration as it was.
 *   <li>The encoding that an XML declaration names.
 *   <li>UTF-8, with each byte that is not valid in it read as Windows-1252. That is a guess.
 * </ol>
 *
 * <p>Passwords are read by these rules and then hashed, so a change to them can lock a user out.
 *
 * @param text without a leading byte-order mark, and with its line ends as they were
 * @param guessedLine the first line, from 1, with a byte that was guessed at; 0 if there is none
 */
public record Decoded(String text, int guessedLine) {
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final int MAX_DECLARATION_BYTES = 256;

  /** Has all the printable characters of Latin-1, and the quotes and dashes that Windows adds. */
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char CTRL_Z = 0x1A;

  /** Never fails: any bytes give some text. */
  public static Decoded of(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text = wide != null ? new String(bytes, wide) : strictly(bytes, UTF_8);
    if (text == null) {
      Charset declared = declaredCharset(bytes);
      text = declared == null ? null : strictly(bytes, declared);
    }
    return text != null ? new Decoded(trim(text), 0) : guess(bytes);
  }

  /**
   * The text with a line feed alone at each line's end, and with a space for each no-break space.
   * Those come with text that is pasted from a web page or a word processor.
   */
  public String normalized() {
    return withLineFeeds().replace('\u00A0', ' ');
  }

  /** The text with a line feed alone at each line's end. */
  public String withLineFeeds() {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** This without the byte-order marks that joining files leaves in the middle of a text. */
  public Decoded withoutInnerMarks() {
    return new Decoded(text.replace(String.valueOf(BYTE_ORDER_MARK), ""), guessedLine);
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < Short.BYTES) {
      return null;
    }
    ByteBuffer start = ByteBuffer.wrap(bytes);
    char first = start.getChar();
    if (start.remaining() >= Short.BYTES) {
      if (first == 0) {
        return Charset.forName("UTF-32BE");
      } else if (start.getChar() == 0) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (first == BYTE_ORDER_MARK || bytes[0] == 0) {
      return UTF_16BE;
    }
    return first == Character.reverseBytes(BYTE_ORDER_MARK) || bytes[1] == 0 ? UTF_16LE : null;
  }

  private static @Nullable Charset declaredCharset(byte[] bytes) {
    Matcher declaration =
        XML_DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, MAX_DECLARATION_BYTES), ISO_8859_1));
    if (!declaration.find()) {
      return null;
    }
    try {
      Charset charset = Charset.forName(declaration.group(1));
      // The declaration was read as ASCII, so an encoding that spells it otherwise is not the one.
      if (!new String("<?xml ".getBytes(ISO_8859_1), charset).equals("<?xml ")) {
        return null;
      }
      return charset.equals(ISO_8859_1) ? WINDOWS_1252 : charset;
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

  /** Byte by byte, so that one pasted character leaves the rest of a UTF-8 file as it is. */
  private static Decoded guess(byte[] bytes) {
    String western = new String(bytes, WINDOWS_1252);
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
    return new Decoded(trim(out.flip().toString()), line);
  }

  /** Drops leading byte-order marks, and the NUL or Ctrl-Z with which some programs end a text. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == CTRL_Z)) {
      end--;
    }
    return text.substring(start, end);
  }
}
