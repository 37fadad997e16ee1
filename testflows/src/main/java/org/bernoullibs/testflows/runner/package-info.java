/** Finds a KNIME, and starts it with the extension without changing the installation. */
@NullMarked
package org.bernoullibs.testflows.runner;

import org.jspecify.annotations.NullMarked;
