/** The Bernoulli/BS Predictor node. */
@NullMarked
package org.bernoullibs.knime.predictor;

import org.jspecify.annotations.NullMarked;
