/** The commands: flags in, core called, results out. */
@NullMarked
package org.bernoullibs.cli;

import org.jspecify.annotations.NullMarked;
