/**
 * Puts calls and callbacks into words for the trace, with names in place of handles.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.trace;
