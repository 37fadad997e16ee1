/** How the two components combine into a row's likelihood and its outcome. */
@NullMarked
package org.bernoullibs.core.structure;

import org.jspecify.annotations.NullMarked;
