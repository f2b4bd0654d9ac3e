/**
 * The data elements of IEEE 1516.2, made by {@link tactus.librti.encoding.StandardEncoderFactory}.
 */
package tactus.librti.encoding;
