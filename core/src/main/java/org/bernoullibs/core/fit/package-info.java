/** From a dataset to a fitted model: the search, its diagnosis and inference. */
@NullMarked
package org.bernoullibs.core.fit;

import org.jspecify.annotations.NullMarked;
