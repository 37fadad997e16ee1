/** Residuals, influence and the simulated envelope of a fitted model. */
@NullMarked
package org.bernoullibs.core.residual;

import org.jspecify.annotations.NullMarked;
