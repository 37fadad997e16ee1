/** The Simulator node. */
@NullMarked
package org.bernoullibs.knime.simulator;

import org.jspecify.annotations.NullMarked;
