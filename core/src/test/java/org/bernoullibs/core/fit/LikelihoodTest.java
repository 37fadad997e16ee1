package org.bernoullibs.core.fit;

import static org.bernoullibs.core.fit.Draws.ONE;
import static org.bernoullibs.core.fit.Draws.category;
import static org.bernoullibs.core.fit.Draws.design;
import static org.bernoullibs.core.fit.Draws.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Distribution;
import org.bernoullibs.core.likelihood.Coordinates;
import org.bernoullibs.core.model.ModelSpec;
import org.bernoullibs.core.optimize.Objective;
import org.bernoullibs.core.optimize.Point;
import org.bernoullibs.core.optimize.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LikelihoodTest {
    private static final String MODELS = "org.bernoullibs.core.fit.Draws#allModels";

    /** Every kind of censoring, weights, shared and unshared columns and two categories, over more than one block. */
    private static Dataset everything() {
        Draws draws = Draws.easy(1, 700);
        SplittableRandom random = new SplittableRandom(2);
        double[] uppers = new double[700];
        for (int i = 0; i < 700; i++) {
            if (draws.kinds()[i] == Censoring.EXACT.code() && i % 3 > 0) {
                draws.kinds()[i] = (i % 3 == 1 ? Censoring.ABOVE : Censoring.INTERVAL).code();
                uppers[i] = 1.5 * draws.values()[i];
            }
        }
        double[] weights = random.ints(700, 1, 4).asDoubleStream().toArray();
        int[] site = random.ints(700, 0, 4).toArray();
        return new Dataset(
                new Observations(draws.kinds(), draws.values(), uppers, draws.limits(), weights),
                design(category("site", site), number("x", draws.x()), category("arm", draws.arm())),
                design(
                        number("z", random.doubles(700, 100, 200).toArray()),
                        category("site", site),
                        number("x", draws.x())),
                null);
    }

    private static double[] somewhere(Problem problem) {
        double[] theta = new SplittableRandom(3)
                .doubles(problem.coordinates.size(), -0.4, 0.4)
                .toArray();
        // Wide enough for the plain formula not to underflow.
        theta[problem.coordinates.firstShape()] = 0.7;
        return theta;
    }

    private static double[][] split(Problem problem, double[] theta) {
        Coordinates coordinates = problem.coordinates;
        double[] user = coordinates.toUser(theta);
        return new double[][] {
            Arrays.copyOf(user, coordinates.firstLogit()),
            Arrays.copyOfRange(user, coordinates.firstLogit(), coordinates.firstShape()),
            Arrays.copyOfRange(user, coordinates.firstShape(), user.length)
        };
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void valueIsThePlainFormula(ModelSpec spec) {
        Dataset data = everything();
        Problem problem = Problem.of(data, spec, ONE);
        double[] theta = somewhere(problem);
        double[][] user = split(problem, theta);
        double expected = 0;
        for (int i = 0; i < data.size(); i++) {
            double tau = spec.structure().hasLogit()
                    ? 1 / (1 + Math.exp(-data.logit().times(user[1], i)))
                    : 1;
            double mu = data.continuous().times(user[0], i);
            expected += data.observations().weight(i)
                    * Math.log(plain(spec, spec.family().at(user[2]), data.observations(), i, mu, tau));
        }
        assertEquals(expected, problem.likelihood.evaluate(theta).value() + problem.data.logJacobian(), 1e-8);
    }

    private static double plain(ModelSpec spec, Distribution errors, Observations rows, int i, double mu, double tau) {
        DoubleUnaryOperator cdf = t -> Math.exp(errors.logCdf(spec.family().toWorking(t) - mu));
        DoubleUnaryOperator survival =
                t -> Math.exp(errors.logSurvival(spec.family().toWorking(t) - mu));
        double t = rows.values()[i];
        String structure = spec.structure().id();
        double responder = structure.equals("hurdle") ? tau / survival.applyAsDouble(rows.limits()[i]) : tau;
        return switch (rows.kind(i)) {
            case BELOW -> 1 - tau + (structure.matches("mixture|tobit") ? tau * cdf.applyAsDouble(t) : 0);
            case ABOVE -> responder * survival.applyAsDouble(t);
            case INTERVAL -> responder * (survival.applyAsDouble(t) - survival.applyAsDouble(rows.upperBound(i)));
            case EXACT ->
                responder
                        * Math.exp(errors.logDensity(spec.family().toWorking(t) - mu))
                        / (spec.family().logScale() ? t : 1);
        };
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void scoreAndInformationMatchNumericalDerivatives(ModelSpec spec) {
        Problem problem = Problem.of(everything(), spec, ONE);
        assertDerivatives(problem.likelihood, somewhere(problem));
    }

    @Test
    void penaltyAndShearKeepTheirDerivatives() {
        Problem problem = Problem.of(everything(), Draws.PAPER, ONE);
        int intercept = problem.coordinates.firstLogit();
        assertDerivatives(
                new Sheared(problem.penalized(), intercept, problem.coordinates.combination(intercept)),
                somewhere(problem));
    }

    private static void assertDerivatives(Objective objective, double[] theta) {
        Point point = objective.evaluate(theta);
        double h = 1e-5;
        for (int j = 0; j < theta.length; j++) {
            double[] axis = new double[theta.length];
            axis[j] = 1;
            Point up = objective.evaluate(Vectors.plus(theta, h, axis));
            Point down = objective.evaluate(Vectors.plus(theta, -h, axis));
            assertClose((up.value() - down.value()) / (2 * h), point.gradient()[j]);
            for (int k = 0; k < theta.length; k++) {
                assertClose((down.gradient()[k] - up.gradient()[k]) / (2 * h), point.information()[j][k]);
            }
        }
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-6 * (1 + Math.abs(expected)));
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void rowScoresAddUpToTheScore(ModelSpec spec) {
        Dataset data = everything();
        Problem problem = Problem.of(data, spec, ONE);
        double[] theta = somewhere(problem);
        double[][] user = split(problem, theta);
        RowScores scores = new RowScores(data, spec, user[0], user[1], user[2]);
        double[] total = new double[theta.length];
        double[] score = new double[theta.length];
        for (int i = 0; i < data.size(); i++) {
            scores.score(i, score);
            Vectors.addTo(total, data.observations().weight(i), score, 0);
        }
        double[] gradient = problem.likelihood.evaluate(theta).gradient();
        for (int j = 0; j < theta.length; j++) {
            double[] axis = new double[theta.length];
            axis[j] = 1;
            assertClose(gradient[j], Vectors.dot(total, problem.coordinates.directionToUser(theta, axis)));
        }
    }

    @Test
    void staysFiniteFarIntoTheTails() {
        Problem problem = Problem.of(Draws.easy(4, 50).dataset(), Draws.PAPER, ONE);
        for (double mu : new double[] {-100, 100}) {
            for (double eta : new double[] {-800, 800}) {
                assertTrue(problem.likelihood
                        .evaluate(new double[] {mu, 0, 0, eta, 0, 0})
                        .isFinite());
            }
        }
    }
}
