/**
 * An object model at run time: classes, attributes, parameters and dimensions by name and by
 * handle, and its encoding.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.model;
