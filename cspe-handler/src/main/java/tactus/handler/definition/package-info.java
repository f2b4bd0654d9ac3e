/**
 * The federate definition file, which says who is in a federation and who sends to whom.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.definition;
