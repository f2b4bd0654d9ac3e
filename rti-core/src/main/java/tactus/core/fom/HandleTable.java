package tactus.core.fom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the rows of one table: a row keeps the handle that it had, and a new one gets the next.
 */
final class HandleTable<R> {
  private final Map<String, Integer> handles = new LinkedHashMap<>();
  private final List<R> rows;
  private final Function<R, String> key;

  HandleTable(List<R> earlier, Function<R, String> key) {
    this.key = key;
    rows = new ArrayList<>(earlier);
    earlier.forEach(row -> handles.put(key.apply(row), handles.size() + 1));
  }

  @Nullable Integer find(String rowKey) {
    return handles.get(rowKey);
  }

  /** Returns the handle that a row with this key has, or would get if it were put next. */
  int handleFor(String rowKey) {
    return handles.getOrDefault(rowKey, rows.size() + 1);
  }

  /** Adds the row, or replaces the one with its key, and returns its handle. */
  int put(R row) {
    String rowKey = key.apply(row);
    int handle = handleFor(rowKey);
    if (handles.put(rowKey, handle) == null) {
      rows.add(row);
    } else {
      rows.set(handle - 1, row);
    }
    return handle;
  }

  List<R> rows() {
    return rows;
  }
}
