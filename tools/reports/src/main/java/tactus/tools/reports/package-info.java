/**
 * What every report is made of: self-contained pages, charts, figures as text, and the folder that
 * they are written to. Internal: not part of the released API.
 */
package tactus.tools.reports;
