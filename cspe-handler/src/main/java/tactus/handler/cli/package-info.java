/**
 * The command {@code tactus handler}.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.cli;
