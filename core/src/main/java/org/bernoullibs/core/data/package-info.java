/** Observations and design matrices: a table as the likelihood sees it. */
@NullMarked
package org.bernoullibs.core.data;

import org.jspecify.annotations.NullMarked;
