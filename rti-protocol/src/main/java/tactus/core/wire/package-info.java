/**
 * The Federate Protocol as bytes: frames, the history that a resume needs, and fast codecs for
 * sends, deliveries and grants.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.wire;
