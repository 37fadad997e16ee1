/** Each plot, defined once: its figure, its caption and the table of its numbers. */
@NullMarked
package org.bernoullibs.report.plot;

import org.jspecify.annotations.NullMarked;
