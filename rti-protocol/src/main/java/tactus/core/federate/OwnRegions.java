package tactus.core.federate;

import static tactus.core.exception.ExceptionName.INVALID_REGION;
import static tactus.core.exception.ExceptionName.REGION_NOT_CREATED_BY_THIS_FEDERATE;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tactus.core.fedpro.CreateRegionRequest;
import tactus.core.fedpro.SetRangeBoundsRequest;
import tactus.core.model.ObjectModel;
import tactus.core.region.Region;
import tactus.core.wire.Handles;

/** The regions that one federate has created. */
public final class OwnRegions {
  private final Map<Integer, Region> regions = new LinkedHashMap<>();
  private final IntPredicate belongsToAnother;

  OwnRegions(IntPredicate belongsToAnother) {
    this.belongsToAnother = belongsToAnother;
  }

  public Collection<Region> all() {
    return Collections.unmodifiableCollection(regions.values());
  }

  public boolean contains(int handle) {
    return regions.containsKey(handle);
  }

  /** Returns a region to change or to use, which only its creator may. */
  public Region get(int handle) {
    if (!contains(handle) && belongsToAnother.test(handle)) {
      throw REGION_NOT_CREATED_BY_THIS_FEDERATE.because(
          "the region " + handle + " is another federate's");
    }
    return toRead(handle);
  }

  public List<Region> get(int[] handles) {
    return IntStream.of(handles).distinct().mapToObj(this::get).toList();
  }

  /**
   * Returns a region for a query. Queries declare only {@code InvalidRegion}, so another federate's
   * region raises that too.
   */
  public Region toRead(int handle) {
    Region region = regions.get(handle);
    if (region == null) {
      throw INVALID_REGION.because("the federate has no region with the handle " + handle);
    }
    return region;
  }

  public void create(int handle, CreateRegionRequest request, ObjectModel model) {
    List<Integer> dimensions =
        IntStream.of(Handles.of(request.getDimensions()))
            .mapToObj(dimension -> Definitions.dimension(model, dimension).handle())
            .toList();
    add(new Region(handle, dimensions));
  }

  public void setRange(SetRangeBoundsRequest request, ObjectModel model) {
    get(Handles.of(request.getRegion()))
        .setRange(Handles.of(request.getDimension()), request.getRangeBounds(), model);
  }

  public void delete(int handle) {
    regions.remove(handle);
  }

  void add(Region region) {
    regions.put(region.handle(), region);
  }
}
