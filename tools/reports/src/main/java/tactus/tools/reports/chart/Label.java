package tactus.tools.reports.chart;

import java.util.Optional;

/**
 * Text in a drawing, centred on {@code y}.
 *
 * @param anchor which part of it is at {@code x}, in SVG's words
 * @param fullText present if {@code text} is cut short
 */
record Label(double x, double y, String anchor, String text, Optional<String> fullText) {
  /** The font is the reader's, so this is a guess on the wide side. */
  static final double LETTER_WIDTH = 6.5;

  /** From here on, Unicode holds mostly East Asian letters and emoji, which are twice as wide. */
  private static final int FIRST_WIDE_LETTER = 0x2E80;

  static Label startingAt(double x, double y, String text) {
    return new Label(Drawing.rounded(x), y, "start", text, Optional.empty());
  }

  static Label centredOn(double x, double y, String text) {
    return new Label(Drawing.rounded(x), y, "middle", text, Optional.empty());
  }

  static Label endingAt(double x, double y, String text) {
    return new Label(Drawing.rounded(x), y, "end", text, Optional.empty());
  }

  static double widthOf(String text) {
    return LETTER_WIDTH * text.codePoints().map(Label::letters).sum();
  }

  /** Ends it with an ellipsis if it is wider than so many Latin letters. */
  Label cutTo(int mostLetters) {
    if (widthOf(text) <= LETTER_WIDTH * mostLetters) {
      return this;
    }
    int end = 0;
    int room = mostLetters - 1;
    while (letters(text.codePointAt(end)) <= room) {
      room -= letters(text.codePointAt(end));
      end = text.offsetByCodePoints(end, 1);
    }
    return new Label(x, y, anchor, text.substring(0, end) + "…", Optional.of(text));
  }

  private static int letters(int codePoint) {
    return codePoint < FIRST_WIDE_LETTER ? 1 : 2;
  }
}
