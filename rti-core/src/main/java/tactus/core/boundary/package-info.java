/**
 * The values that enter and leave the executive's core. Everything that can change a result is an
 * {@link tactus.core.boundary.Input}, and everything that the core wants done is an {@link
 * tactus.core.boundary.Output}. Internal: not part of the released API.
 */
package tactus.core.boundary;
