package org.bernoullibs.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.model.Estimate;
import org.bernoullibs.core.model.Inference;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.structure.Structures;

/** A Bernoulli/BS sample with a number x and two arms, drawn without any of the code under test. */
record Draws(byte[] kinds, double[] values, double limit, double[] x, int[] arm) {
    static final Monitor ONE = Monitor.silent(1);
    static final ModelSpec PAPER = new ModelSpec(Structures.MIXTURE, Families.BS, false);

    static List<ModelSpec> allModels() {
        return Structures.all().stream()
                .flatMap(s -> Families.all(4).stream().map(family -> new ModelSpec(s, family, false)))
                .toList();
    }

    static Estimate fit(Dataset dataset, ModelSpec spec) {
        return Fitter.fit(dataset, spec, Inference.DEFAULT, ONE);
    }

    /** The limit lies at the given quantile of the responders' values. */
    static Draws of(long seed, int rows, double alpha, double hiddenShare, double logitIntercept, double logitSlope) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(rows).toArray();
        int[] arm = random.ints(rows, 0, 2).toArray();
        double[] values = new double[rows];
        for (int i = 0; i < rows; i++) {
            double w = alpha * random.nextGaussian() / 2;
            values[i] = Math.exp(0.2 + 0.5 * x[i] - 0.4 * arm[i]) * Math.pow(w + Math.sqrt(w * w + 1), 2);
        }
        double limit = Arrays.stream(values).sorted().toArray()[(int) (hiddenShare * rows)];
        byte[] kinds = new byte[rows];
        for (int i = 0; i < rows; i++) {
            boolean responds = random.nextDouble() < 1 / (1 + Math.exp(-logitIntercept - logitSlope * x[i]));
            boolean detect = responds && values[i] > limit;
            kinds[i] = (detect ? Censoring.EXACT : Censoring.BELOW).code();
            values[i] = detect ? values[i] : limit;
        }
        return new Draws(kinds, values, limit, x, arm);
    }

    /** A sample whose point mass is plain. */
    static Draws easy(long seed, int rows) {
        return of(seed, rows, 0.5, 0.05, 0, 1.5);
    }

    /** Small, heavily censored and often badly scaled, like the hard reference cases. */
    static Draws hard(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        int rows = new int[] {60, 120, 300}[random.nextInt(3)];
        double alpha = new double[] {0.1, 0.5, 1, 2, 4, 6}[random.nextInt(6)];
        Draws draws = of(
                seed,
                rows,
                alpha,
                random.nextDouble(0.05, 0.55),
                random.nextDouble(-1.5, 0.5),
                random.nextDouble(1, 4));
        List<DoubleUnaryOperator> scales = List.of(x -> x, x -> 1e6 * x, x -> 2000 + 20 * x);
        return draws.mapX(scales.get(random.nextInt(3))).inUnit(new double[] {1e-6, 1, 1e5}[random.nextInt(3)]);
    }

    Draws mapX(DoubleUnaryOperator change) {
        return new Draws(kinds, values, limit, Arrays.stream(x).map(change).toArray(), arm);
    }

    Draws inUnit(double factor) {
        return new Draws(kinds, Arrays.stream(values).map(v -> v * factor).toArray(), limit * factor, x, arm);
    }

    Draws rows(int[] rows) {
        byte[] chosen = new byte[rows.length];
        IntStream.range(0, rows.length).forEach(i -> chosen[i] = kinds[rows[i]]);
        return new Draws(
                chosen,
                Arrays.stream(rows).mapToDouble(i -> values[i]).toArray(),
                limit,
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).map(i -> arm[i]).toArray());
    }

    void censor(int row) {
        kinds[row] = Censoring.BELOW.code();
        values[row] = limit;
    }

    double[] limits() {
        double[] limits = new double[values.length];
        Arrays.fill(limits, limit);
        return limits;
    }

    Observations observations() {
        return new Observations(kinds, values, null, limits(), null);
    }

    static CovariateValues number(String name, double... values) {
        return new CovariateValues.Numbers(new Covariate.Numeric(name), values);
    }

    static CovariateValues category(String name, int[] codes) {
        List<String> levels = IntStream.rangeClosed(
                        0, Arrays.stream(codes).max().orElseThrow())
                .mapToObj(level -> Character.toString('a' + level))
                .toList();
        return new CovariateValues.Levels(new Covariate.Categorical(name, levels), codes);
    }

    static DesignMatrix design(CovariateValues... columns) {
        return new DesignMatrix(List.of(columns));
    }

    Dataset with(DesignMatrix continuous, DesignMatrix logit) {
        return new Dataset(observations(), continuous, logit, null);
    }

    /** Both covariates in the continuous component, and x in the logit. */
    Dataset dataset() {
        return with(design(number("x", x), category("arm", arm)), design(number("x", x)));
    }
}
