package org.bernoullibs.cli.file;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.bernoullibs.core.table.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A file whose encoding is known to be right throughout.
 *
 * @param name what messages call it
 * @param markLength the bytes of its byte-order mark
 * @param lines how many of its lines are not empty
 */
record TextFile(Path path, String name, Charset charset, int markLength, long lines) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 256;

    /** UTF-32 comes first, since its mark begins as UTF-16's does. */
    private static final List<Mark> MARKS = List.of(
            new Mark("fffe0000", "UTF-32LE"),
            new Mark("0000feff", "UTF-32BE"),
            new Mark("efbbbf", "UTF-8"),
            new Mark("fffe", "UTF-16LE"),
            new Mark("feff", "UTF-16BE"));

    private record Mark(String hex, String charset) {}

    /** A byte-order mark holds over the user's choice, and that over a guess. */
    static TextFile inspect(Path path, String name, @Nullable Charset chosen, Consumer<String> warnings)
            throws IOException {
        byte[] head;
        try (InputStream in = bytes(path)) {
            head = in.readNBytes(HEAD);
        }
        String hex = HexFormat.of().formatHex(head);
        if (hex.startsWith("504b0304") || hex.startsWith("d0cf11e0")) {
            throw new InputException("\"" + name + "\" is a spreadsheet or a ZIP archive, not text. Save it as CSV.");
        }
        for (Mark mark : MARKS) {
            if (hex.startsWith(mark.hex())) {
                return require(
                        path, name, Charset.forName(mark.charset()), mark.hex().length() / 2);
            }
        }
        Charset known = chosen != null ? chosen : unmarkedUtf16(head);
        if (known != null) {
            return require(path, name, known, 0);
        }
        try {
            return scan(path, name, StandardCharsets.UTF_8, 0);
        } catch (CharacterCodingException notUtf8) {
            refuseMixed(path, name);
            TextFile file = require(path, name, WINDOWS, 0);
            warnings.accept("\"" + name + "\" is not UTF-8, and was read as windows-1252 (Western European). If its"
                    + " letters look wrong, name its code page with --encoding.");
            return file;
        }
    }

    /** Read as a code page, a UTF-8 file with one stray byte would spell the same level in two ways. */
    private static void refuseMixed(Path path, String name) throws IOException {
        long good = 0;
        long bad = 0;
        long firstBadLine = 0;
        try (Reader reader = new InputStreamReader(bytes(path), StandardCharsets.UTF_8)) {
            char[] buffer = new char[BUFFER];
            long line = 1;
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    line += buffer[i] == '\n' ? 1 : 0;
                    if (buffer[i] == '\uFFFD') {
                        firstBadLine = bad++ == 0 ? line : firstBadLine;
                    } else if (buffer[i] > 0x7F) {
                        good++;
                    }
                }
            }
        }
        // Now and then, a code page's letters make a valid sequence by chance.
        if (100 * good > bad) {
            throw new InputException(
                    "\"" + name + "\", line " + firstBadLine + ": a letter is not UTF-8, though others in"
                            + " the file are. Correct it, or name the file's encoding with --encoding.");
        }
    }

    /** A table is mostly digits and separators, and in UTF-16 each of those has one zero byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length / 8) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static TextFile require(Path path, String name, Charset charset, int markLength) throws IOException {
        try {
            return scan(path, name, charset, markLength);
        } catch (CharacterCodingException e) {
            throw new InputException(
                    "\"" + name + "\" is not text in the encoding " + charset.name() + ". Name its encoding with"
                            + " --encoding, such as windows-1250 or IBM850, or save it as UTF-8.",
                    e);
        }
    }

    /** Checks the whole file's encoding. It also counts the lines, so that a table's arrays are allocated only once. */
    private static TextFile scan(Path path, String name, Charset charset, int markLength) throws IOException {
        TextFile file = new TextFile(path, name, charset, markLength, 0);
        LineCounter counter = charset.equals(StandardCharsets.UTF_8) ? file.scanUtf8() : file.scanDecoded();
        if (counter.isBinary()) {
            throw new InputException("\"" + name + "\" holds zero bytes, so it is damaged or not text. Save it as CSV,"
                    + " or name its encoding with --encoding.");
        }
        return new TextFile(path, name, charset, markLength, counter.lines());
    }

    /** Most large files are ASCII, which needs no decoding to be right. */
    private LineCounter scanUtf8() throws IOException {
        LineCounter counter = new LineCounter();
        try (InputStream in = afterMark()) {
            byte[] buffer = new byte[BUFFER];
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                counter.add(buffer, length);
            }
        }
        if (!counter.isAscii()) {
            try (Reader reader = open()) {
                reader.transferTo(Writer.nullWriter());
            }
        }
        return counter;
    }

    private LineCounter scanDecoded() throws IOException {
        LineCounter counter = new LineCounter();
        try (Reader reader = open()) {
            char[] buffer = new char[BUFFER];
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                byte[] piece = new String(buffer, 0, length).getBytes(StandardCharsets.UTF_8);
                counter.add(piece, piece.length);
            }
        }
        return counter;
    }

    Reader open() throws IOException {
        return new InputStreamReader(afterMark(), charset.newDecoder());
    }

    private InputStream afterMark() throws IOException {
        InputStream in = bytes(path);
        try {
            in.skipNBytes(markLength);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    private static InputStream bytes(Path path) throws IOException {
        // A channel's stream would keep the JIT compiler busy for a good part of a short run.
        InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()), BUFFER);
        try {
            in.mark(2);
            boolean zipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return zipped ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
