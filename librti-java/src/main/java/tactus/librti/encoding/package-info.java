/**
 * The data elements of IEEE 1516.2, made by {@link tactus.librti.encoding.StandardEncoderFactory}.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.librti.encoding;
