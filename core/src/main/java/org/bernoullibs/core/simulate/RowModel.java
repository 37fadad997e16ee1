package org.bernoullibs.core.simulate;

import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.fit.Refit;
import org.bernoullibs.core.model.Component;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.structure.Outcome;

/** A model at given parameters, as the distribution of each row of a dataset. Safe across threads. */
public final class RowModel {
    private final Dataset dataset;
    private final ModelSpec spec;
    private final double[] continuous;
    private final double[] logit;
    private final Distribution distribution;

    private RowModel(Dataset dataset, ModelSpec spec, double[] continuous, double[] logit, double[] shapes) {
        this.dataset = dataset;
        this.spec = spec;
        this.continuous = continuous;
        this.logit = logit;
        this.distribution = spec.family().at(shapes);
    }

    public static RowModel of(Dataset dataset, Estimate estimate) {
        return new RowModel(
                dataset,
                estimate.spec(),
                estimate.values(Component.CONTINUOUS),
                estimate.values(Component.LOGIT),
                estimate.values(Component.SHAPE));
    }

    public static RowModel of(Dataset dataset, ModelSpec spec, Refit refit) {
        return new RowModel(dataset, spec, refit.continuous(), refit.logit(), refit.shapes());
    }

    public ModelSpec spec() {
        return spec;
    }

    public Outcome outcome(int row) {
        double mu = dataset.continuous().times(continuous, row);
        double eta = spec.structure().hasLogit() ? dataset.logit().times(logit, row) : 0;
        return spec.structure()
                .outcome(
                        spec.family(),
                        distribution,
                        mu,
                        eta,
                        dataset.observations().limits()[row]);
    }
}
