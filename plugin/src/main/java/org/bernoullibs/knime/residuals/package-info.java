/** The GCS Residuals node. */
@NullMarked
package org.bernoullibs.knime.residuals;

import org.jspecify.annotations.NullMarked;
