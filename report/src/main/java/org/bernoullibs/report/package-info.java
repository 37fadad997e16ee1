/** The pages and plots of each node and command, made from core's results. */
@NullMarked
package org.bernoullibs.report;

import org.jspecify.annotations.NullMarked;
