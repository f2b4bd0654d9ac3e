/**
 * Reads users' text, however an editor has saved it: {@link tactus.text.Decoded} turns bytes into
 * characters, and {@link tactus.text.TextFiles} reads a file by those rules. Internal: not part of
 * the released API.
 */
package tactus.text;
