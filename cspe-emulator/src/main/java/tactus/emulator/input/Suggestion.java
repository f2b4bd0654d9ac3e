package tactus.emulator.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What a user may have meant by a word that is not known. */
public final class Suggestion {
  private static final int MOST_LISTED = 16;
  private static final int LONGEST_WORD = 100;

  private Suggestion() {}

  /** Gives {@code ; did you mean 'x'?} if a choice is near the word, and otherwise nothing. */
  public static String near(String word, Collection<String> choices) {
    String folded =
        word.substring(0, Math.min(word.length(), LONGEST_WORD)).toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        choice ->
            LevenshteinDistance.getDefaultInstance().apply(folded, choice.toLowerCase(Locale.ROOT));
    return choices.stream()
        .min(Comparator.comparingInt(distance))
        .filter(choice -> distance.applyAsInt(choice) <= Math.max(2, folded.length() / 3))
        .map(choice -> "; did you mean '" + choice + "'?")
        .orElse("");
  }

  /** As {@link #near}, but lists the choices if none is. */
  public static String of(String word, Collection<String> choices) {
    String near = near(word, choices);
    return !near.isEmpty() || choices.isEmpty()
        ? near
        : "; there "
            + (choices.size() == 1 ? "is " : "are ")
            + choices.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (choices.size() > MOST_LISTED ? " and more" : "");
  }
}
