package org.bernoullibs.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bernoullibs.cli.output.CsvRows;
import org.bernoullibs.cli.output.Json;
import org.bernoullibs.cli.output.JsonRows;
import org.bernoullibs.cli.output.RowWriter;
import org.bernoullibs.cli.output.StagedFile;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.table.ResultTable;
import org.bernoullibs.core.table.RowCursor;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: where and how the result is written. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
abstract class Subcommand {
    private static final int MAX_THREADS = 1_024;
    private static final int ROWS_PER_REPORT = 1_024;

    @Option(names = "--json", order = 900, description = "Write the result as JSON.")
    boolean json;

    @Option(names = "--output", order = 901, paramLabel = "FILE", description = "Write the result to this file.")
    @Nullable
    Path output;

    @Option(
            names = "--threads",
            order = 902,
            paramLabel = "N",
            description = "The most threads to use (default: one a core). Results never depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-h", "--help"},
            order = 903,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    abstract void run(Session session);

    final void execute(Terminal terminal) {
        if (threads < 1) {
            throw new InputException("--threads must be 1 or more, but is " + threads + ".");
        }
        output = output == null || Session.isDash(output) ? null : output;
        try (Session session = new Session(terminal, Math.min(threads, MAX_THREADS))) {
            session.willWrite(output);
            run(session);
            session.commit();
        }
    }

    final void print(Session session, StagedFile.Content content) {
        session.writeResult(output, content);
    }

    final void print(Session session, ResultTable table) {
        print(session, out -> rows(out, table.columns()).finish(table));
    }

    final RowWriter rows(Writer out, List<Column> columns) throws IOException {
        return json ? new JsonRows(out, Json.keys(columns)) : new CsvRows(out, columns);
    }

    static Set<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).collect(Collectors.toSet());
    }

    /** Streams a function's cells: in CSV after each row's own, and in JSON alone, under these keys. */
    final void printAppended(Session session, Table table, RowFunction function, List<String> keys) {
        List<Column> own = json ? List.of() : table.columns();
        List<Column> all =
                Stream.concat(own.stream(), function.columns().stream()).toList();
        double rows = (double) table.rowCount().orElse(Long.MAX_VALUE);
        Monitor monitor = session.monitor();
        print(session, out -> {
            RowWriter writer = json ? new JsonRows(out, keys) : new CsvRows(out, all);
            List<@Nullable Object> cells = new ArrayList<>();
            try (RowCursor row = table.open(names(table.columns()))) {
                for (long index = 0; row.next(); index++) {
                    cells.clear();
                    for (int j = 0; j < own.size(); j++) {
                        cells.add(row.isMissing(j) ? null : row.text(j));
                    }
                    cells.addAll(Arrays.asList(function.apply(row, index)));
                    writer.add(cells);
                    if (index % ROWS_PER_REPORT == 0) {
                        monitor.progress((double) index / rows, "Writing rows");
                    }
                }
            }
            writer.finish();
        });
        session.warn(function.warnings());
    }
}
