/**
 * librti's handles, sets and maps for {@code hla.rti1516e}, and their conversion to and from the
 * protocol's.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.librti.value;
