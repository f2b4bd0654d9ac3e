package tactus.emulator.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.ProtocolException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import tactus.emulator.input.Failures;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/** Turns messages into lines of text and back. */
public final class MessageText {
  private static final int QUOTED_LENGTH = 120;

  private MessageText() {}

  /** The line for {@code message}, without its line end. */
  public static String format(Message message) {
    if (message instanceof Message.Advance advance) {
      return "advance " + Times.format(advance.time());
    } else if (message instanceof Message.Output output) {
      OptionalDouble next = output.next();
      return "output "
          + Times.format(output.time())
          + (next.isPresent() ? " next=" + Times.format(next.getAsDouble()) : "");
    } else if (message instanceof Message.AdvanceWithEntity advance) {
      return "advance " + format(advance.transfer());
    } else if (message instanceof Message.OutputEntity output) {
      return "output " + format(output.transfer());
    } else if (message instanceof Message.Schedule schedule) {
      return "schedule " + Times.format(schedule.time());
    } else if (message instanceof Message.Execute execute) {
      return "execute " + Times.format(execute.time());
    } else if (message instanceof Message.StartExternalised) {
      return "start events=external";
    } else if (message instanceof Message.Hello hello) {
      return "hello %s name=%s lookahead=%s"
          .formatted(Message.VERSION, escape(hello.name()), Times.format(hello.lookahead()));
    } else if (message instanceof Message.Failure failure) {
      return "error " + Failures.oneLine(failure.reason());
    }
    return message instanceof Message.Start ? "start" : "terminate";
  }

  private static String format(Transfer transfer) {
    return Times.format(transfer.time()) + " " + format(transfer.entity());
  }

  /** The fields of an entity, as they stand in a line. */
  public static String format(Entity entity) {
    return "name="
        + escape(entity.name())
        + " type="
        + escape(entity.type())
        + " to="
        + formatNames(entity.destinations())
        + " via="
        + formatNames(entity.processedBy())
        + formatAttributes(entity.attributes());
  }

  private static String formatAttributes(Map<String, String> attributes) {
    if (attributes.isEmpty()) {
      return "";
    }
    StringJoiner text = new StringJoiner(",", " with=", "");
    new TreeMap<>(attributes).forEach((key, value) -> text.add(escape(key) + ":" + escape(value)));
    return text.toString();
  }

  private static Map<String, String> parseAttributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    for (String pair : text.isEmpty() ? new String[0] : text.split(",", -1)) {
      int colon = pair.indexOf(':');
      if (colon < 0) {
        throw new IllegalArgumentException(
            "expected NAME:VALUE in 'with' but found '" + pair + "'");
      }
      String value = pair.substring(colon + 1);
      if (attributes.put(unescape(pair.substring(0, colon)), value.isEmpty() ? "" : unescape(value))
          != null) {
        throw new IllegalArgumentException("an attribute is given twice in '" + text + "'");
      }
    }
    return attributes;
  }

  /** Names as one word: each is escaped, and commas join them. */
  public static String formatNames(List<String> names) {
    StringJoiner text = new StringJoiner(",");
    names.forEach(name -> text.add(escape(name)));
    return text.toString();
  }

  /**
   * Reads what {@link #formatNames} wrote.
   *
   * @throws IllegalArgumentException if a name is empty or wrongly escaped
   */
  public static List<String> parseNames(String text) {
    List<String> names = new ArrayList<>();
    if (!text.isEmpty()) {
      for (String name : text.split(",", -1)) {
        names.add(unescape(name));
      }
    }
    return names;
  }

  public static Message parse(String line) throws ProtocolException {
    try {
      StringTokenizer words = new StringTokenizer(line);
      String verb = word(words, "a verb");
      if (verb.equals("error")) {
        return new Message.Failure(Failures.oneLine(line.strip().substring(verb.length())));
      }
      return switch (verb) {
        case "advance" -> advance(word(words, "a time"), new Fields(words));
        case "output" -> output(word(words, "a time"), new Fields(words));
        case "hello" -> hello(word(words, "a version"), words);
        case "start" -> start(new Fields(words));
        case "schedule" -> new Message.Schedule(timeAlone(words));
        case "execute" -> new Message.Execute(timeAlone(words));
        case "terminate" -> new Fields(words).end(new Message.Terminate());
        default -> throw new IllegalArgumentException("there is no such message");
      };
    } catch (IllegalArgumentException e) {
      throw unreadable(line, e);
    }
  }

  /** Reads what {@link #format(Entity)} wrote. */
  public static Entity parseEntity(String text) throws ProtocolException {
    try {
      return entity(new Fields(new StringTokenizer(text)));
    } catch (IllegalArgumentException e) {
      throw unreadable(text, e);
    }
  }

  private static ProtocolException unreadable(String line, IllegalArgumentException cause) {
    return new ProtocolException(
        "cannot read '" + excerpt(line) + "': " + excerpt(String.valueOf(cause.getMessage())));
  }

  private static String excerpt(String text) {
    return Failures.oneLine(
        text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text);
  }

  private static Message start(Fields fields) {
    if (!fields.has("events")) {
      return fields.end(new Message.Start());
    }
    if (!fields.take("events").equals("external")) {
      throw new IllegalArgumentException("'events' can only be 'external'");
    }
    return fields.end(new Message.StartExternalised());
  }

  private static double timeAlone(StringTokenizer words) {
    double time = Times.parse(word(words, "a time"));
    return new Fields(words).end(time);
  }

  private static Message advance(String time, Fields fields) {
    return fields.isEmpty()
        ? new Message.Advance(Times.parseOrNever(time))
        : new Message.AdvanceWithEntity(new Transfer(Times.parse(time), entity(fields)));
  }

  private static Message output(String time, Fields fields) {
    if (fields.isEmpty()) {
      return new Message.Output(Times.parse(time), OptionalDouble.empty());
    } else if (fields.has("next")) {
      double next = Times.parseOrNever(fields.take("next"));
      return fields.end(new Message.Output(Times.parse(time), OptionalDouble.of(next)));
    }
    return new Message.OutputEntity(new Transfer(Times.parse(time), entity(fields)));
  }

  private static Message hello(String version, StringTokenizer words) {
    if (!version.equals(Integer.toString(Message.VERSION))) {
      throw new IllegalArgumentException("only version " + Message.VERSION + " is spoken here");
    }
    Fields fields = new Fields(words);
    String name = unescape(fields.take("name"));
    double lookahead = Times.parse(fields.take("lookahead"));

    return fields.end(new Message.Hello(name, lookahead));
  }

  private static Entity entity(Fields fields) {
    Entity entity =
        new Entity(
            unescape(fields.take("name")),
            unescape(fields.take("type")),
            parseNames(fields.take("to")),
            parseNames(fields.take("via")),
            fields.has("with") ? parseAttributes(fields.take("with")) : Map.of());
    if (entity.destinations().isEmpty() || entity.processedBy().isEmpty()) {
      throw new IllegalArgumentException("'to' and 'via' each need at least one name");
    }
    return fields.end(entity);
  }

  private static String word(StringTokenizer words, String what) {
    if (!words.hasMoreTokens()) {
      throw new IllegalArgumentException(what + " is missing");
    }
    return words.nextToken();
  }

  // URLEncoder is for web forms, where '+' means a space. In this protocol it is a plus sign.
  private static String escape(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  private static String unescape(String word) {
    if (word.isEmpty()) {
      throw new IllegalArgumentException("a name is empty");
    }
    try {
      return word.indexOf('%') < 0 ? word : URLDecoder.decode(word.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("'%' must be followed by two hexadecimal digits", e);
    }
  }

  /** The {@code key=value} words that end a line. One that is never read is an error. */
  private static final class Fields {
    private final Map<String, String> values = new HashMap<>();

    Fields(StringTokenizer words) {
      while (words.hasMoreTokens()) {
        String word = words.nextToken();
        int equals = word.indexOf('=');
        if (equals < 1) {
          throw new IllegalArgumentException("expected key=value but found '" + word + "'");
        }
        String key = word.substring(0, equals);
        if (values.put(key, word.substring(equals + 1)) != null) {
          throw new IllegalArgumentException("the field '" + key + "' is given twice");
        }
      }
    }

    boolean isEmpty() {
      return values.isEmpty();
    }

    boolean has(String key) {
      return values.containsKey(key);
    }

    String take(String key) {
      String value = values.remove(key);
      if (value == null) {
        throw new IllegalArgumentException("the field '" + key + "' is missing");
      }
      return value;
    }

    <T> T end(T result) {
      if (!isEmpty()) {
        throw new IllegalArgumentException(
            "the field '" + values.keySet().iterator().next() + "' does not belong here");
      }
      return result;
    }
  }
}
