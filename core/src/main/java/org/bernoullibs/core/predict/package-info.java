/** Predictions for new rows, with their intervals. */
@NullMarked
package org.bernoullibs.core.predict;

import org.jspecify.annotations.NullMarked;
