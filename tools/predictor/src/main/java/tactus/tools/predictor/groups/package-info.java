/**
 * Reads a problem of assigning streams to multicast groups, and compares the algorithms on it.
 * Internal: not part of the released API.
 */
package tactus.tools.predictor.groups;
