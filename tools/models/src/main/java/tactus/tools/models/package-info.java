/**
 * Runs a model's partitions as federates, in threads or in worker processes, and writes the results
 * of {@code tactus model run}. Internal: not part of the released API.
 */
package tactus.tools.models;
