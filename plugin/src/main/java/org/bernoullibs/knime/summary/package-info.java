/** The Non-detect Summary node. */
@NullMarked
package org.bernoullibs.knime.summary;

import org.jspecify.annotations.NullMarked;
