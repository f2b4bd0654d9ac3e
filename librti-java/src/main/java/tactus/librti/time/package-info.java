/**
 * The standard's two time representations. Values are immutable, and are 8 big-endian bytes when
 * encoded.
 */
package tactus.librti.time;
