/** The model port. */
@NullMarked
package org.bernoullibs.knime.port;

import org.jspecify.annotations.NullMarked;
