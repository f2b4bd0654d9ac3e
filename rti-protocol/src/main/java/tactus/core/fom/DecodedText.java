package tactus.core.fom;

import tactus.text.Decoded;

/**
 * A module's text, by the rules of {@link Decoded}.
 *
 * @param guessedLine the first line with a byte that had to be guessed at, or 0
 */
public record DecodedText(String text, int guessedLine) {
  public static DecodedText of(byte[] bytes) {
    Decoded decoded = Decoded.of(bytes);
    return new DecodedText(decoded.text(), decoded.guessedLine());
  }
}
