package tactus.core.trace;

import java.util.Map;

/** Where an executive's calls and callbacks are written down. Any thread may use it. */
public interface Trace {
  /** Takes one event, made of maps, lists, text, numbers and truth values. */
  void write(Map<String, Object> event);
}
