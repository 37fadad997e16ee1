/** How core reads a table and hands back results, with no knowledge of KNIME or files. */
@NullMarked
package org.bernoullibs.core.table;

import org.jspecify.annotations.NullMarked;
