/** What the seven node models share. */
@NullMarked
package org.bernoullibs.knime.node;

import org.jspecify.annotations.NullMarked;
