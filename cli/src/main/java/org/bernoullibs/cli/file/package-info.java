/** Reads delimited text files as people save them. */
@NullMarked
package org.bernoullibs.cli.file;

import org.jspecify.annotations.NullMarked;
