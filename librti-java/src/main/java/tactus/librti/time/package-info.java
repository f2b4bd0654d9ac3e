/**
 * The standard's two time representations. Values are immutable, and are 8 big-endian bytes when
 * encoded.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.librti.time;
