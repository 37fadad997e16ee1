/** Self-contained HTML pages. Knows no statistics. */
@NullMarked
package org.bernoullibs.report.page;

import org.jspecify.annotations.NullMarked;
