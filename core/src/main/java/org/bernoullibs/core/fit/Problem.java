package org.bernoullibs.core.fit;

import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.likelihood.Likelihood;
import org.bernoullibs.core.likelihood.Moments;
import org.bernoullibs.core.likelihood.WorkingData;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.optimize.Ascent;
import org.bernoullibs.core.optimize.Climber;
import org.bernoullibs.core.optimize.Newton;
import org.bernoullibs.core.optimize.Objective;
import org.bernoullibs.core.run.Monitor;
import org.jspecify.annotations.Nullable;

/** One model on one table, ready to be maximized. For one caller at a time. */
final class Problem {
    final ModelSpec spec;
    final WorkingData data;
    final Coordinates coordinates;
    final Likelihood likelihood;
    final Geometry geometry;
    final Monitor monitor;
    /** How many cases one independent row stands for: 1, unless this is a subsample. */
    final double inflation;

    final Newton newton;
    private @Nullable Moments moments;

    private Problem(
            ModelSpec spec,
            WorkingData data,
            Likelihood likelihood,
            Geometry geometry,
            double inflation,
            Monitor monitor) {
        this.spec = spec;
        this.data = data;
        this.coordinates = data.coordinates();
        this.likelihood = likelihood;
        this.geometry = geometry;
        this.inflation = inflation;
        this.monitor = monitor;
        Objective objective = spec.isPenalized() ? penalized() : likelihood;
        newton = new Newton(objective, geometry.metric(), geometry.free(), likelihood.cases(), monitor);
    }

    static Problem of(Dataset dataset, ModelSpec spec, Monitor monitor) {
        WorkingData data = WorkingData.of(dataset, spec.structure(), spec.family(), monitor);
        Likelihood likelihood = new Likelihood(data, monitor);
        Moments moments = likelihood.moments();
        Geometry geometry = Geometry.of(data.coordinates(), moments.all().gram(), monitor);
        Problem problem = new Problem(spec, data, likelihood, geometry, 1, monitor);
        problem.moments = moments;
        return problem;
    }

    /** A problem on covariates whose geometry is known. */
    static Problem of(WorkingData data, ModelSpec spec, Geometry geometry, Monitor monitor) {
        return new Problem(spec, data, new Likelihood(data, monitor), geometry, 1, monitor);
    }

    /** The same on about this many rows. It is penalized, since a subsample may separate where the table does not. */
    Problem subsample(int size) {
        WorkingData part = data.subsample(size);
        ModelSpec penalized = new ModelSpec(spec.structure(), spec.family(), true);
        Problem problem = new Problem(
                penalized, part, new Likelihood(part, monitor), geometry, likelihood.cases() / part.size(), monitor);
        problem.moments = moments();
        return problem;
    }

    Moments moments() {
        if (moments == null) {
            moments = likelihood.moments();
        }
        return moments;
    }

    Objective penalized() {
        return Penalized.of(likelihood, coordinates, geometry.gram(), inflation);
    }

    /** The log-likelihood on the working scale at the top of a climb, without any penalty. */
    double workingLogLik(Ascent top) {
        return spec.isPenalized() ? likelihood.evaluate(top.theta()).value() : top.value();
    }

    Ascent climb(Newton method, double[] start, Newton.Watch watch) {
        return new Climber(method, coordinates.firstShape()).climb(start, watch);
    }
}
