/** Numbers and lists as they stand in sentences. */
@NullMarked
package org.bernoullibs.core.text;

import org.jspecify.annotations.NullMarked;
