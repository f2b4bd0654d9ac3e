package tactus.core.federation;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.region.Extent;

/** The RTI as the owner of the predefined attributes of one instance of the MOM. */
public interface RtiOwner {
  boolean owns(int attribute);

  /** Returns where it updates them, or null for the default region. */
  @Nullable List<Extent> extents();

  /** Returns whether a region could overlap one of its {@link #extents}. */
  boolean isNear(Extent region);

  /** Asks for an update of those of the attributes that it owns, once the call in hand is done. */
  void request(BitSet attributes);
}
