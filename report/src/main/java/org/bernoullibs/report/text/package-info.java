/** Numbers and users' text as they appear in pages and plots, the same under any locale. */
@NullMarked
package org.bernoullibs.report.text;

import org.jspecify.annotations.NullMarked;
