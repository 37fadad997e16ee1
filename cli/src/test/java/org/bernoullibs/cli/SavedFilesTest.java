package org.bernoullibs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the clean file's result however it was saved, or says what is in the way. */
class SavedFilesTest {
    private static final String CLEAN = "site,y,note\nKöln,1.5,a\nKöln,<0.5,\nMalmö,2.125,c\nMalmö,7,d\n";
    private static final String SUMMARY = "--response y --group site --json";

    @TempDir
    Path folder;

    private Run summary(byte[] bytes, Object... flags) throws IOException {
        return Run.of("summary", Files.write(folder.resolve("data.csv"), bytes), SUMMARY, List.of(flags));
    }

    private Run summary(String text, Object... flags) throws IOException {
        return summary(text.getBytes(UTF_8), flags);
    }

    private void assertClean(Run run) throws IOException {
        assertEquals(summary(CLEAN).list(), run.list());
    }

    static Stream<Named<String>> spellings() {
        return Stream.of(
                named("CRLF", CLEAN.replace("\n", "\r\n")),
                named("CR", CLEAN.replace('\n', '\r')),
                named("no last line end", CLEAN.strip()),
                named("end-of-file mark", CLEAN + "\u001A"),
                named("semicolons and decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                named("tabs", CLEAN.replace(',', '\t')),
                named("bars", CLEAN.replace(',', '|')),
                named("spaces", CLEAN.replace(',', ' ')),
                named("declared separator", "sep=:\n" + CLEAN.replace(',', ':')),
                named("quoted decimal commas", CLEAN.replaceAll("(<?\\d)\\.(\\d+)", "\"$1,$2\"")),
                named("single quotes", CLEAN.replaceAll("([^,\n]+)", "'$1'")),
                named("blanks before quotes", CLEAN.replaceAll("([^,\n]+)", " \"$1\"")),
                named("titles", "Export; site, run 2\ny\n\n,,\n" + CLEAN),
                named("blank lines", "\n" + CLEAN.replace("\n", "\n\n \n,,\n")),
                named("comments and a footnote", CLEAN.replace("\nMalmö,7", "\n# rerun\nMalmö,7") + "End of report\n"),
                named("repeated header", CLEAN.replace("\nMalmö,7", "\nsite,y,note\nMalmö,7")),
                named("separators at the ends of all lines", CLEAN.replace("\n", ",,\n")),
                named(
                        "separators at the ends of the rows",
                        CLEAN.replace("\n", ",\n").replace("note,", "note")),
                named("row names", "\"\"," + CLEAN.replaceAll("\n(?=.)", "\n1,")),
                named("names in other case and with blanks", CLEAN.replace("site,y", " Site ,Y\u00A0")),
                named("a line break in a cell", CLEAN.replace(",a", ",\"one,\ntwo\"")),
                named("broken quotes", CLEAN.replace(",a", ",\"\"\"a\"\"\":b").replace(",c", ",5\" pipe")));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void layoutsReadAlike(String text) throws IOException {
        assertClean(summary(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
        assertClean(summary(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset))));
    }

    @Test
    void unmarkedEncodingsAreGuessedAloudOrNamed() throws IOException {
        assertClean(summary(CLEAN.getBytes(Charset.forName("UTF-16LE"))));
        assertClean(summary(CLEAN.getBytes(Charset.forName("windows-1252"))).said("windows-1252", "--encoding"));
        assertClean(summary(CLEAN.getBytes(Charset.forName("IBM850")), "--encoding", "IBM850"));
        summary(CLEAN.replace('ö', 'ü').getBytes(Charset.forName("IBM850"))).refused("--encoding");
    }

    @Test
    void oneStrayByteDoesNotSplitALevel() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(CLEAN.getBytes(UTF_8));
        bytes.write("Köln,3,e\n".getBytes(Charset.forName("windows-1252")));
        summary(bytes.toByteArray()).refused("line 6", "UTF-8", "--encoding");
    }

    @Test
    void gzipAndStandardInputAreRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertClean(summary(bytes.toByteArray()));
        assertClean(Run.withInput(CLEAN.getBytes(UTF_8), "summary -", SUMMARY));
    }

    @Test
    void aSingleColumnMayHaveDecimalCommas() {
        Run run = Run.withInput("y\n0,5\n1,5\n".getBytes(UTF_8), "summary - --response y --json");
        assertEquals(1, run.list().get(0).get("mean").getAsDouble());
    }

    @Test
    void anAmbiguousFileNamesTheFlagThatSettlesIt() throws IOException {
        String shortRow = CLEAN.replace("<0.5,", "<0.5");
        summary(shortRow).refused("line 3", "--pad-short-rows");
        assertClean(summary(shortRow, "--pad-short-rows"));
        String openQuote = CLEAN.replace(",a", ",\"a");
        summary(openQuote).refused("line 2", "--no-quotes");
        assertClean(summary(openQuote, "--no-quotes"));
        summary(CLEAN.replace(',', ':')).refused("no column", "site:y:note");
        assertClean(summary(CLEAN.replace(',', ':'), "--separator", ":"));
        String late = "title\n".repeat(150) + CLEAN;
        summary(late).refused("no column");
        assertClean(summary(late, "--header-line", "151"));
        summary("site;y\na;1,234\n").refused("line 2", "1,234", "--decimal");
        assertEquals(
                1234,
                summary("site;y\na;1,234\n", "--decimal", "point")
                        .list()
                        .get(0)
                        .get("mean")
                        .getAsDouble());
    }

    @Test
    void rowsAreNeverShiftedOrLostUnseen() throws IOException {
        summary(CLEAN.replace("1.5", "1,5")).refused("line 2", "4 cells", "decimal comma");
        summary(CLEAN.replace("<0.5", "<0,5")).refused("line 3", "4 cells");
        summary(CLEAN + "Malm").refused("line 6", "cut off");
        summary(CLEAN + "\nSecond run\n" + CLEAN).refused("line 7", "another table");
        summary(CLEAN + "End of report\n").succeeded().said("Skipped 1 line", "line 6");
    }

    @Test
    void aValueIsNotTakenForAColumnName() {
        Run.withInput(CLEAN.getBytes(UTF_8), "summary - --response Malmö").refused("no column", "\"site\"");
    }

    @Test
    void aVeryWideFileIsRead() throws IOException {
        assertClean(summary(CLEAN.replace("\n", ",gene".repeat(20_000) + "\n")));
    }

    @Test
    void whatIsNoTableIsRefused() throws IOException {
        summary("").refused("is empty");
        summary("site,y\n").refused("no rows");
        summary("PK\3\4rest").refused("spreadsheet");
        summary(CLEAN + "\0").refused("zero bytes");
        Run.of("summary", folder, SUMMARY).refused("is a folder");
        Run.of("summary", folder.resolve("absent.csv"), SUMMARY).refused("absent.csv", "no such file");
    }

    @Test
    void noDamageGivesAnythingButAResultOrOneMessage() throws IOException {
        Random random = new Random(1);
        byte[] damage = "\"\"\n\r,,; \t'=#\0".getBytes(UTF_8);
        for (int i = 0; i < 150; i++) {
            byte[] bytes = CLEAN.getBytes(UTF_8);
            for (int k = random.nextInt(4); k >= 0; k--) {
                bytes[random.nextInt(bytes.length)] = damage[random.nextInt(damage.length)];
            }
            Run run = summary(bytes);
            assertNotEquals(Main.BUG, run.status(), run.err());
            if (run.status() != 0) {
                run.refused();
            }
        }
    }
}
