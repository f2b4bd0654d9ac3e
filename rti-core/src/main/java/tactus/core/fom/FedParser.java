package tactus.core.fom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tactus.core.fom.Origin.Place;

/** Splits a .fed file into its bracketed clauses. */
final class FedParser {
  /** {@code (keyword word... (clause)...)}. */
  record Clause(String keyword, Place place, List<String> words, List<Clause> clauses) {
    boolean is(String otherKeyword) {
      return keyword.equalsIgnoreCase(otherKeyword);
    }

    List<Clause> all(String childKeyword) {
      return clauses.stream().filter(clause -> clause.is(childKeyword)).toList();
    }

    String name() {
      if (words.isEmpty()) {
        throw place.error("this " + Messages.quoted(keyword) + " has no name");
      }
      return words.get(0);
    }
  }

  private final String text;
  private final Origin origin;
  private int position;
  private int line = 1;

  private FedParser(String text, Origin origin) {
    this.text = text;
    this.origin = origin;
  }

  /** Returns the file's one outermost clause. Lines must end in a bare line feed. */
  static Clause parse(String text, Origin origin) {
    return new FedParser(text, origin).file();
  }

  private Clause file() {
    if (!skipBlanks() || text.charAt(position) != '(') {
      throw origin.at(line).error("a .fed file must start with \"(FED\"");
    }
    Deque<Clause> open = new ArrayDeque<>();
    Clause file = openClause();
    open.push(file);
    for (int count = 1; !open.isEmpty(); count++) {
      Clause current = open.element();
      if (!skipBlanks()) {
        throw current
            .place()
            .error("the bracket before " + Messages.quoted(current.keyword()) + " is never closed");
      }
      Element.checkLimits(open.size(), count, origin.at(line));
      switch (text.charAt(position)) {
        case '(' -> {
          Clause clause = openClause();
          current.clauses().add(clause);
          open.push(clause);
        }
        case ')' -> {
          position++;
          open.pop();
        }
        default -> current.words().add(word());
      }
    }
    int lastLine = line;
    if (skipBlanks()) {
      throw origin
          .at(line)
          .error("there is more after the bracket that ends the file, on line " + lastLine);
    }
    return file;
  }

  private Clause openClause() {
    Place place = origin.at(line);
    position++;
    String keyword = skipBlanks() ? word() : "";
    if (keyword.isEmpty()) {
      throw place.error("a keyword must follow an opening bracket");
    }
    return new Clause(keyword, place, new ArrayList<>(), new ArrayList<>());
  }

  private String word() {
    int start = position;
    if (text.charAt(start) == '"') {
      do {
        if (++position == text.length() || text.charAt(position) == '\n') {
          throw origin.at(line).error("a quotation mark is never closed");
        }
      } while (text.charAt(position) != '"');
      return text.substring(start + 1, position++).strip();
    }
    while (position < text.length()
        && !Character.isWhitespace(text.charAt(position))
        && "();".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Moves past white space and comments, and tells whether anything is left. */
  private boolean skipBlanks() {
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '\n') {
        line++;
        inComment = false;
      } else if (c == ';') {
        inComment = true;
      } else if (!inComment && !Character.isWhitespace(c)) {
        return true;
      }
    }
    return false;
  }
}
