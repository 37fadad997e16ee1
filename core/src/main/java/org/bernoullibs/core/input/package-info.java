/** Reads a laboratory's table into observations and design matrices. */
@NullMarked
package org.bernoullibs.core.input;

import org.jspecify.annotations.NullMarked;
