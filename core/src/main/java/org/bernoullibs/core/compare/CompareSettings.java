package org.bernoullibs.core.compare;

import java.util.List;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.InputException;

/**
 * Which models to compare: every structure with every family.
 *
 * @param penalized whether a weak penalty keeps the logit coefficients finite
 * @param inference for the model that is given out
 */
public record CompareSettings(
        DataSettings data,
        List<Structure> structures,
        List<Family> families,
        Criterion criterion,
        boolean penalized,
        Inference inference) {
    public CompareSettings {
        structures = structures.stream().distinct().toList();
        families = families.stream().distinct().toList();
        if (structures.isEmpty() || families.isEmpty()) {
            throw new InputException("There is nothing to compare. Choose at least one structure and one family.");
        }
    }

    /** All structures and families, ranked by AIC. */
    public static CompareSettings of(DataSettings data) {

        return new CompareSettings(
                data, Structures.all(), Families.all(Families.DEFAULT_DF), Criterion.AIC, false, Inference.DEFAULT);
    }

    /** Throws an InputException for all that can be seen to be wrong without reading a row. */
    public void check(List<Column> columns) {
        dataAsRead().check(columns);
    }

    /** The settings of the one reading that serves all candidates, so that they share their rows and censoring. */
    public DataSettings dataAsRead() {
        return structures.stream().anyMatch(Structure::hasLogit)
                ? data
                : data.withCovariates(data.covariates().withLogit(List.of()));
    }

    List<ModelSpec> specs() {
        return structures.stream()
                .flatMap(structure -> families.stream().map(family -> new ModelSpec(structure, family, penalized)))
                .toList();
    }

    public CompareSettings withData(DataSettings value) {
        return new CompareSettings(value, structures, families, criterion, penalized, inference);
    }

    public CompareSettings withStructures(List<Structure> value) {
        return new CompareSettings(data, value, families, criterion, penalized, inference);
    }

    public CompareSettings withFamilies(List<Family> value) {
        return new CompareSettings(data, structures, value, criterion, penalized, inference);
    }

    public CompareSettings withCriterion(Criterion value) {
        return new CompareSettings(data, structures, families, value, penalized, inference);
    }

    public CompareSettings withPenalized(boolean value) {
        return new CompareSettings(data, structures, families, criterion, value, inference);
    }

    public CompareSettings withInference(Inference value) {
        return new CompareSettings(data, structures, families, criterion, penalized, value);
    }
}
