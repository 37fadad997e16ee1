/** KNIME's tables as core reads them, and core's results as KNIME's tables. */
@NullMarked
package org.bernoullibs.knime.table;

import org.jspecify.annotations.NullMarked;
