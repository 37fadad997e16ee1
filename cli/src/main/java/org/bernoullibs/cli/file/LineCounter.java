package org.bernoullibs.cli.file;

/** Counts the lines that are not empty in a text that comes in pieces, whatever ends them. */
final class LineCounter {
    private long ended;
    private boolean inLine;
    private boolean binary;

    /** It leaps from one line's end to the next with indexOf, which the JVM runs on vector instructions. */
    void add(String piece) {
        binary |= piece.indexOf(0) >= 0;
        int from = 0;
        int feed = piece.indexOf('\n');
        int carriageReturn = piece.indexOf('\r');
        while (feed >= 0 || carriageReturn >= 0) {
            boolean feedFirst = carriageReturn < 0 || (feed >= 0 && feed < carriageReturn);
            int end = feedFirst ? feed : carriageReturn;
            ended += inLine || end > from ? 1 : 0;
            inLine = false;
            from = end + 1;
            if (feedFirst) {
                feed = piece.indexOf('\n', from);
            } else {
                carriageReturn = piece.indexOf('\r', from);
            }
        }
        inLine |= from < piece.length();
    }

    long lines() {
        return ended + (inLine ? 1 : 0);
    }

    boolean isBinary() {
        return binary;
    }
}
