/**
 * One federate's state, and the rules that depend on nothing else. The executive and librti both
 * use them, so that each rule is written once.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.federate;
