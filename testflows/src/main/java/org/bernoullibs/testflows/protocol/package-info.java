/** What passes between a test and the driver that runs inside KNIME. Both sides load these classes. */
@NullMarked
package org.bernoullibs.testflows.protocol;

import org.jspecify.annotations.NullMarked;
