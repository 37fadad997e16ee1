/** The fitted model and its stored form. */
@NullMarked
package org.bernoullibs.core.model;

import org.jspecify.annotations.NullMarked;
