package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bernoullibs.core.run.RandomStreams;
import org.bernoullibs.core.table.Column;

/** Makes a table from typed parameters, one row at a time and in any order. Safe across threads. */
public final class Simulator {
    public static final String VALUE = "Value";
    public static final String NON_DETECT = "Non-detect";
    public static final String LIMIT = "Limit";

    private final SimulateSettings settings;
    private final Population population;
    private final RandomStreams streams;
    private final List<Column> columns;

    private Simulator(SimulateSettings settings) {
        this.settings = settings;
        this.population = Population.of(settings.scenario());
        this.streams = RandomStreams.of(settings.seed(), RandomStreams.Purpose.SIMULATED_ROW);
        List<Column> all = new ArrayList<>();
        settings.scenario().covariateNames().forEach(name -> all.add(Column.number(name)));
        all.addAll(List.of(Column.number(VALUE), Column.bool(NON_DETECT), Column.number(LIMIT)));
        if (settings.truth()) {
            all.addAll(List.of(Column.bool("Responder"), Column.number("True value")));
        }
        this.columns = List.copyOf(all);
    }

    public static Simulator of(SimulateSettings settings) {
        return new Simulator(settings);
    }

    public List<Column> columns() {
        return columns;
    }

    public long rows() {
        return settings.rows();
    }

    /** The cells of the row at this zero-based index. A non-detect's value is its limit. */
    public Object[] row(long index) {
        UniformRandomProvider random = streams.stream(index);
        double[] covariates = new double[population.covariateCount()];
        Draw draw = population.draw(random, covariates);
        Object[] cells = new Object[columns.size()];
        int at = 0;
        for (double covariate : covariates) {
            cells[at++] = covariate;
        }
        double limit = settings.scenario().limit();
        cells[at++] = draw.reported(limit);
        cells[at++] = !draw.detect();
        cells[at++] = limit;
        if (settings.truth()) {
            cells[at++] = draw.responder();
            cells[at] = draw.value();
        }
        return cells;
    }
}
