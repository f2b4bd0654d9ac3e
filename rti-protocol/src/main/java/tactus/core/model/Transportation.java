package tactus.core.model;

/** A transportation type. Those that a FOM declares have handles from 3 up. */
public record Transportation(int handle, String name, boolean reliable) {
  public static final Transportation RELIABLE = new Transportation(1, "HLAreliable", true);
  public static final Transportation BEST_EFFORT = new Transportation(2, "HLAbestEffort", false);
}
