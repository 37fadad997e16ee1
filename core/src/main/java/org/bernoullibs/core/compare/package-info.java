/** Several models fitted to the same rows, and ranked. */
@NullMarked
package org.bernoullibs.core.compare;

import org.jspecify.annotations.NullMarked;
