/** Panels, scales and layers, drawn with JFreeChart as SVG or PNG. Knows no statistics. */
@NullMarked
package org.bernoullibs.report.chart;

import org.jspecify.annotations.NullMarked;
