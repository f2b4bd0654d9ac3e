package tactus.core.fom;

/**
 * The limits on one FOM module.
 *
 * @param bytes its size, once unzipped
 * @param depth how deep its elements or brackets may nest
 */
public record ModuleLimits(int bytes, int depth) {
  public static final ModuleLimits DEFAULT = new ModuleLimits(ModuleSource.MAX_BYTES, 64);

  /** The most that can be set. The readers recurse, and a save must open under any setting. */
  public static final ModuleLimits MOST = new ModuleLimits(ModuleSource.MAX_TOTAL_BYTES, 256);
}
