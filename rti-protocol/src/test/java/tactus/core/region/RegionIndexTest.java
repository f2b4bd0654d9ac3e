package tactus.core.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.saved.SavedExtent;
import tactus.core.saved.SavedRegion;

class RegionIndexTest {
  private static Region region(int handle, List<Range> ranges) {
    SavedExtent extent = new Extent(ranges).save();
    return Region.restore(
        SavedRegion.newBuilder()
            .setHandle(handle)
            .addAllDimensions(ranges.stream().map(Range::dimension).toList())
            .setCommitted(extent)
            .build());
  }

  private static Range range(Random random, int dimension, int space, int width) {
    int lower = random.nextInt(space);
    return new Range(dimension, lower, lower + 1L + random.nextInt(width));
  }

  private static Region anyRegion(Random random, int handle) {
    int width = random.nextBoolean() ? 3 : 30;
    return region(
        handle,
        IntStream.rangeClosed(1, 3)
            .filter(each -> random.nextInt(4) > 0)
            .mapToObj(each -> range(random, each, 30, width))
            .toList());
  }

  private static boolean plainlyOverlap(Region first, Region second) {
    for (Range mine : first.extent().ranges()) {
      Range theirs = second.extent().range(mine.dimension());
      if (theirs != null
          && LongStream.range(mine.lower(), mine.upper())
              .noneMatch(value -> value >= theirs.lower() && value < theirs.upper())) {
        return false;
      }
    }
    return true;
  }

  @Property(tries = 60, seed = "9")
  void findsExactlyWhatAScanFinds(@ForAll long seed) {
    Random random = new Random(seed);
    RegionIndex index = new RegionIndex();
    List<Region> present = new ArrayList<>();
    for (int step = 1; step <= 300; step++) {
      if (random.nextInt(3) == 0 && !present.isEmpty()) {
        index.remove(present.remove(random.nextInt(present.size())));
      } else {
        present.add(anyRegion(random, step));
        index.put(present.get(present.size() - 1));
      }
      Region query = anyRegion(random, 0);
      List<Integer> found = new ArrayList<>();
      index.search(query.extent(), each -> found.add(each.handle()));
      Collections.sort(found);
      assertThat(found)
          .isEqualTo(
              present.stream()
                  .filter(each -> plainlyOverlap(each, query))
                  .map(Region::handle)
                  .toList());
    }
  }

  /**
   * Counts boxes looked at, not time. Rows share all of one dimension, which defeats a 1-D index.
   */
  @ParameterizedTest
  @ValueSource(strings = {"scattered", "rows", "in order"})
  void amongTenThousandMovingRegionsASearchLooksAtFew(String layout) {
    Random random = new Random(3);
    IntFunction<List<Range>> place =
        i ->
            switch (layout) {
              case "scattered" ->
                  List.of(range(random, 1, 100_000, 500), range(random, 2, 100_000, 500));
              case "rows" -> List.of(new Range(1, 0, 100_000), range(random, 2, 100_000, 10));
              default ->
                  List.of(new Range(1, i % 100, i % 100 + 1), new Range(2, i / 100, i / 100 + 1));
            };
    RegionIndex index = new RegionIndex();
    Region[] regions = new Region[10_000];
    long boxes = 0;
    for (int step = 0; step < 3 * regions.length; step++) {
      int i = step % regions.length;
      if (regions[i] != null) {
        index.remove(regions[i]);
      }
      regions[i] = region(i, place.apply(i));
      index.put(regions[i]);
      boxes += step < 2 * regions.length ? 0 : index.search(regions[i].extent(), each -> {});
    }

    assertThat(boxes / regions.length).isLessThan(100);
  }
}
