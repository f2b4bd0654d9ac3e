/**
 * The executive's core as a state machine: {@link tactus.core.machine.ExecutiveCore} takes inputs
 * and gives outputs. It holds the protocol's sessions, and passes their calls to their federation.
 * Internal: not part of the released API.
 */
package tactus.core.machine;
