/** New data from typed parameters or from a fitted model, and the bootstrap test for a point mass. */
@NullMarked
package org.bernoullibs.core.simulate;

import org.jspecify.annotations.NullMarked;
