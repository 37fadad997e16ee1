package org.bernoullibs.cli.file;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is found from the file itself.
 *
 * @param headerLine counted from 1
 * @param quotes whether double quotes enclose cells; if not, they are ordinary characters
 * @param padShortRows whether a row with too few cells lacks its last ones; if not, it is an error
 */
public record FileFormat(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Integer headerLine,
        boolean quotes,
        boolean padShortRows) {
    public static final FileFormat DETECT = new FileFormat(null, null, null, true, false);
}
