/**
 * The benchmark's report: its charts, and its verdicts on the findings of the thesis.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.report;
