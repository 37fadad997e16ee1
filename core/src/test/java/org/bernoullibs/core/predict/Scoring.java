package org.bernoullibs.core.predict;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bernoullibs.core.learn.Tables;
import org.bernoullibs.core.model.FittedModel;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.Table;

/** A table's predictions by their JSON keys, with the warnings. */
record Scoring(List<Map<String, Double>> rows, List<String> warnings) {
    static final PredictSettings ALL = PredictSettings.DEFAULT
            .withPredictions(EnumSet.allOf(Prediction.class))
            .withThreshold(1)
            .withQuantile(0.9);

    static Scoring of(FittedModel model, PredictSettings settings, Table table) {
        Predictor predictor = Predictor.of(model, settings, table.columns());
        List<Map<String, Double>> rows = new ArrayList<>();
        for (Object[] cells : Tables.apply(predictor, table, predictor.neededColumns())) {
            Map<String, Double> row = new LinkedHashMap<>();
            predictor.keys().forEach(key -> row.put(key, (Double) cells[row.size()]));
            rows.add(row);
        }
        return new Scoring(rows, predictor.warnings());
    }

    static Tables.Rows subjects() {
        return Tables.of(Column.text("site"), Column.number("dose"));
    }

    Double get(String key) {
        return rows.get(0).get(key);
    }
}
