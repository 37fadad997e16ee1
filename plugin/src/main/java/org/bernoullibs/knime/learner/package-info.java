/** The Bernoulli/BS Learner node. */
@NullMarked
package org.bernoullibs.knime.learner;

import org.jspecify.annotations.NullMarked;
