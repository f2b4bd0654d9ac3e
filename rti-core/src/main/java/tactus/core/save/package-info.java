/**
 * Saving and restoring a federation (4.16 to 4.32), and the bytes of a save.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.save;
