package org.bernoullibs.core.study;

import java.util.List;
import org.bernoullibs.core.simulate.Scenario;
import org.bernoullibs.core.text.Wording;

/** One sample size and one shape of a study's grid. */
record Cell(int rows, double shape) {
    /** Shape by shape, and within a shape size by size. */
    static List<Cell> of(StudySettings settings) {
        return settings.shapes().stream()
                .flatMap(shape -> settings.sizes().stream().map(size -> new Cell(size, shape)))
                .toList();
    }

    Scenario scenario(StudySettings settings) {
        return StudySettings.withFirstShape(settings.scenario(), shape);
    }

    String label() {
        return "the cell with " + Wording.count(rows, "row") + " and shape " + Wording.exact(shape);
    }
}
