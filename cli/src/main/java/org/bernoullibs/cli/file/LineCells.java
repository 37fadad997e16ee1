package org.bernoullibs.cli.file;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;

/** The cells of the record last parsed, in one buffer that is used again, since a String for each would be slow. */
final class LineCells extends CsvCallbackHandler<LineCells> {
    /** MS-DOS programs end a file with it. */
    private static final char END_OF_FILE = 0x1A;

    private final char separator;
    private final int width;
    private final int[] ends;
    private final View view = new View();
    private char[] chars = new char[256];
    private long line;
    private int count;
    private int filled;
    private boolean swallowsRows;

    LineCells(Layout layout) {
        separator = layout.separator();
        width = layout.width();
        ends = new int[width + 1];
    }

    @Override
    protected void beginRecord(long startingLineNumber) {
        line = startingLineNumber;
        count = 0;
        filled = 0;
        swallowsRows = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        // Most cells start with a sign, a digit or a letter, and need no closer look.
        char first = length == 0 ? ' ' : buffer[offset];
        if (!quoted && first > '\'' && first < 0x80 && first != '=' && count < width) {
            store(buffer, offset, length);
            filled = ++count;
        } else {
            addCarefully(buffer, offset, length, quoted);
        }
    }

    private void addCarefully(char[] buffer, int offset, int length, boolean quoted) {
        if (!isBlank(buffer, offset, length)) {
            filled = count + 1;
        }
        if (quoted && length >= width) {
            swallowsRows |= holdsRows(buffer, offset, length);
        }
        if (count < width) {
            if (length > 0 && CellText.mayBeWrapped(buffer[offset])) {
                char[] text = CellText.of(new String(buffer, offset, length)).toCharArray();
                store(text, 0, text.length);
            } else {
                store(buffer, offset, length);
            }
        }
        count++;
    }

    private void store(char[] buffer, int offset, int length) {
        int start = ends[count];
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        System.arraycopy(buffer, offset, chars, start, length);
        ends[count + 1] = start + length;
    }

    private static boolean isBlank(char[] buffer, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (buffer[i] > ' '
                    ? buffer[i] != '\u00A0'
                    : buffer[i] != END_OF_FILE && !Character.isWhitespace(buffer[i])) {
                return false;
            }
        }
        return true;
    }

    /** A quote that nobody closed takes the following rows into its cell, where they would be lost unseen. */
    private boolean holdsRows(char[] buffer, int offset, int length) {
        boolean broken = false;
        int separators = 0;
        for (int i = offset; i < offset + length; i++) {
            broken |= buffer[i] == '\n' || buffer[i] == '\r';
            separators += buffer[i] == separator ? 1 : 0;
        }
        return broken && separators >= width - 1;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("The parser was not asked for comments");
    }

    @Override
    protected void setEmpty() {
        count = 0;
    }

    @Override
    protected RecordType getRecordType() {
        return count == 0 ? RecordType.EMPTY : RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected LineCells buildRecord() {
        return this;
    }

    long line() {
        return line;
    }

    int count() {
        return count;
    }

    /** The cells up to the last that is not blank. */
    int filled() {
        return filled;
    }

    boolean swallowsRows() {
        return swallowsRows;
    }

    boolean isEmpty(int column) {
        return column >= count || ends[column] == ends[column + 1];
    }

    String text(int column) {
        return column >= count ? "" : new String(chars, ends[column], ends[column + 1] - ends[column]);
    }

    /** Good until the next call. The cell must be there. */
    CharSequence view(int column) {
        view.start = ends[column];
        view.length = ends[column + 1] - ends[column];
        return view;
    }

    private final class View implements CharSequence {
        private int start;
        private int length;

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            return chars[start + index];
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return new String(chars, start + from, to - from);
        }

        @Override
        public String toString() {
            return new String(chars, start, length);
        }
    }
}
