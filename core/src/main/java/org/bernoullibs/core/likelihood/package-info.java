/** The log-likelihood with its score and Hessian, on standardized data. */
@NullMarked
package org.bernoullibs.core.likelihood;

import org.jspecify.annotations.NullMarked;
