/** The Monte Carlo Study node. */
@NullMarked
package org.bernoullibs.knime.study;

import org.jspecify.annotations.NullMarked;
