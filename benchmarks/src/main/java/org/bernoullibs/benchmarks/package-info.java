/** Measurements of speed and calibration. Nothing here ships. */
@NullMarked
package org.bernoullibs.benchmarks;

import org.jspecify.annotations.NullMarked;
