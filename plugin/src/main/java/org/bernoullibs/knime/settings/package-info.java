/** The parts that several dialogs share. A field's name is its key in stored workflows and must never change. */
@NullMarked
package org.bernoullibs.knime.settings;

import org.jspecify.annotations.NullMarked;
