/**
 * Declaration management (clause 5): publishing, subscribing, and the advisories about classes.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.declaration;
