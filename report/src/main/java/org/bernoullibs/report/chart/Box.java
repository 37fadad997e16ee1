package org.bernoullibs.report.chart;

/** A rectangle in the data's units, with its tooltip. */
public record Box(double left, double right, double bottom, double top, String tip) {}
