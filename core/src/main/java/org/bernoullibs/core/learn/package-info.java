/** From a table to a fitted model, its result tables and its plain words. */
@NullMarked
package org.bernoullibs.core.learn;

import org.jspecify.annotations.NullMarked;
