/** Monte Carlo studies of the estimators, whole or in ranges of replicates. */
@NullMarked
package org.bernoullibs.core.study;

import org.jspecify.annotations.NullMarked;
