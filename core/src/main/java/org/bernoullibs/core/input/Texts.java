package org.bernoullibs.core.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** Removes the differences between texts that a reader cannot see. */
public final class Texts {
    /** String's own order is by UTF-16 unit, which differs beyond U+FFFF. */
    static final Comparator<String> CODE_POINT_ORDER =
            (a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());

    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private Texts() {}

    /** The text trimmed and composed (NFC), with each run of blanks of any kind as one space. */
    public static String clean(String text) {
        if (isClean(text)) {
            return text;
        }
        StringBuilder cleaned = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                gap = !cleaned.isEmpty();
            } else if (!isInvisible(c)) {
                cleaned.append(gap ? " " : "").append(c);
                gap = false;
            }
        }
        return Normalizer.normalize(cleaned, Normalizer.Form.NFC);
    }

    private static boolean isClean(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }

    /** Byte-order marks, zero-width spaces, direction marks and soft hyphens, which come along with pasted text. */
    private static boolean isInvisible(char c) {
        return "\uFEFF\u200B\u200E\u200F\u2060\u00AD".indexOf(c) >= 0;
    }

    /** A clean text with each sign and digit in its ASCII form. NFKC would do this too, but also turn 10² into 102. */
    static String plainSigns(String clean) {
        StringBuilder plain = new StringBuilder(clean.length());
        for (int i = 0; i < clean.length(); i++) {
            char c = clean.charAt(i);
            plain.append(
                    switch (c) {
                        case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014' -> '-';
                        case '\u2264', '\u2266', '\u2A7D', '\uFE64', '\u02C2' -> '<';
                        case '\u2265', '\u2267', '\u2A7E', '\uFE65', '\u02C3' -> '>';
                        case '\u2019' -> '\'';
                        default -> c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - FULL_WIDTH_OFFSET) : c;
                    });
        }
        return plain.toString().replace("<=", "<").replace(">=", ">");
    }

    /** What is left of a word without its case, spacing, dots and hyphens: "N. D." and "nd" have one key. */
    static String key(String text) {
        String plain = plainSigns(clean(text));
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (" ._-".indexOf(c) < 0) {
                key.append(c);
            }
        }
        // "--" is a longer "-", and "..." a longer ".".
        return key.isEmpty()
                ? plain.substring(0, Math.min(1, plain.length()))
                : key.toString().toLowerCase(Locale.ROOT);
    }
}
