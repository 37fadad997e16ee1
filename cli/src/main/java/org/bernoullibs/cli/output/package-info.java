/** Writes results as CSV, JSON and text, whole or not at all. */
@NullMarked
package org.bernoullibs.cli.output;

import org.jspecify.annotations.NullMarked;
