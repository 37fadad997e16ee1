/** The application that runs inside KNIME. It is compiled when the tests run, against the KNIME they found. */
@NullMarked
package org.bernoullibs.testflows.driver;

import org.jspecify.annotations.NullMarked;
