package org.bernoullibs.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bernoullibs.cli.file.CsvTable;
import org.bernoullibs.cli.file.FileFormat;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Table;

/** A CSV file, and the Bernoulli/BS model with the same covariates in both components that every contender fits. */
record Workload(Path file, String response, double limit, List<String> covariates) {
    static final ModelSpec MODEL = new ModelSpec(Structures.MIXTURE, Families.BS, false);
    static final Monitor ALL_CORES = Monitor.silent(Runtime.getRuntime().availableProcessors());
    static final Path SHARED = Path.of(System.getProperty("bernoullibs.shared", "../shared"));
    static final Path TABLES = Path.of("benchmarks", "target", "tables");

    static Workload haiti() {
        return new Workload(SHARED.resolve("data/haiti_measles.csv"), "IU", 0.1, List.of("EZ", "HI", "FEM"));
    }

    /** The table that {@link Peers#large} writes. */
    static Workload large(int rows) {
        List<String> covariates =
                IntStream.rangeClosed(1, 10).mapToObj(k -> "x" + k).toList();
        return new Workload(TABLES.resolve(rows + ".csv"), "y", 0.3, covariates);
    }

    DataSettings settings() {
        return DataSettings.of(
                ResponseSettings.of(response).withLimit(Limit.of(limit)), CovariateSettings.of(covariates, covariates));
    }

    Table table() {
        return CsvTable.open(file, file.toString(), FileFormat.DETECT, List.of(response), warning -> {});
    }

    ReadData read() {
        return DataReader.read(table(), settings(), ALL_CORES);
    }
}
