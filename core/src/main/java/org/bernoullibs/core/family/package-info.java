/** The distributions of a responder's value. */
@NullMarked
package org.bernoullibs.core.family;

import org.jspecify.annotations.NullMarked;
