/** Web dialogs, descriptions and views. This package alone imports what KNIME marks as internal. */
@NullMarked
package org.bernoullibs.knime.webui;

import org.jspecify.annotations.NullMarked;
