/** The Model Comparison node. */
@NullMarked
package org.bernoullibs.knime.comparison;

import org.jspecify.annotations.NullMarked;
