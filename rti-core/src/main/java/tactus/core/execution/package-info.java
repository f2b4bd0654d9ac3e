/**
 * A federation execution as a whole: its service groups, the table that leads each call to one of
 * them, and the directory of executions.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.execution;
