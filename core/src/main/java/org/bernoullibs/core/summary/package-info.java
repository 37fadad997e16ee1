/** Descriptive statistics of a response with non-detects. */
@NullMarked
package org.bernoullibs.core.summary;

import org.jspecify.annotations.NullMarked;
