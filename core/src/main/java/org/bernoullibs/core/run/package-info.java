/** Progress, cancellation, threads and random streams. */
@NullMarked
package org.bernoullibs.core.run;

import org.jspecify.annotations.NullMarked;
