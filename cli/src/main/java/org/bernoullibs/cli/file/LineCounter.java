package org.bernoullibs.cli.file;

/** Counts the lines that are not empty in UTF-8 that comes in pieces, whatever ends them. */
final class LineCounter {
    private long ended;
    private boolean inLine;
    private boolean binary;
    private boolean ascii = true;

    void add(byte[] piece, int length) {
        int from = 0;
        for (int i = special(piece, 0, length); i < length; i = special(piece, i + 1, length)) {
            binary |= piece[i] == 0;
            ascii &= piece[i] >= 0;
            if (piece[i] == '\n' || piece[i] == '\r') {
                ended += inLine || i > from ? 1 : 0;
                inLine = false;
                from = i + 1;
            }
        }
        inLine |= from < length;
    }

    /** Bytes are signed, so one comparison finds the ends of lines, zeros and all that is not ASCII. */
    private static int special(byte[] piece, int from, int length) {
        int at = from;
        while (at < length && piece[at] > '\r') {
            at++;
        }
        return at;
    }

    long lines() {
        return ended + (inLine ? 1 : 0);
    }

    boolean isBinary() {
        return binary;
    }

    boolean isAscii() {
        return ascii;
    }
}
