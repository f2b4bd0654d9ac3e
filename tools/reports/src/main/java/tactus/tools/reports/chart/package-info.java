/**
 * Bar and line charts for pages. The classes here work out where each shape goes, and the template
 * {@code charts} writes the shapes as SVG. Internal: not part of the released API.
 */
package tactus.tools.reports.chart;
