/** A safeguarded Newton method and the small linear algebra that it needs. */
@NullMarked
package org.bernoullibs.core.optimize;

import org.jspecify.annotations.NullMarked;
