package org.bernoullibs.core.residual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.bernoullibs.core.data.Censoring;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Normal;
import org.bernoullibs.core.structure.Outcome;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.junit.jupiter.api.Test;

class RowResidualsTest {
    private static Outcome standardNormal(Structure structure, double limit) {
        return structure.outcome(Families.NORMAL, Families.NORMAL.at(1), 0, 0, limit);
    }

    private static Observations row(Censoring kind, double value, double upper) {
        return new Observations(
                new byte[] {kind.code()}, new double[] {value}, new double[] {upper}, new double[] {value}, null);
    }

    @Test
    void theQuantileResidualOfANormalValueIsItselfFarIntoBothTails() {
        Outcome outcome = standardNormal(Structures.TOBIT, Double.NEGATIVE_INFINITY);
        for (double z : new double[] {-500, -39, -9, -0.3, 0.3, 9, 39, 500}) {
            assertEquals(z, RowResiduals.quantile(outcome, row(Censoring.EXACT, z, 0), 0, 0.5), 1e-9);
        }
        assertEquals(765.083156564378, RowResiduals.gcs(outcome, row(Censoring.EXACT, 39, 0), 0), 1e-9);
    }

    @Test
    void censoredResidualsStayInTheirRangeFarIntoTheTails() {
        Outcome outcome = standardNormal(Structures.TOBIT, -50);
        double below = RowResiduals.quantile(outcome, row(Censoring.BELOW, -50, 0), 0, 0.25);
        assertEquals(Normal.logCdf(-50) + Math.log(0.25), Normal.logCdf(below), 1e-8);
        double above = RowResiduals.quantile(outcome, row(Censoring.ABOVE, 50, 0), 0, 0.25);
        assertEquals(Normal.logCdf(-50) + Math.log(0.75), Normal.logCdf(-above), 1e-8);
        double within = RowResiduals.quantile(outcome, row(Censoring.INTERVAL, -45, -40), 0, 0.25);
        assertEquals(Normal.logCdf(-40) + Math.log(0.25), Normal.logCdf(within), 1e-8);
    }

    /** Half respond, and the limit is the responders' median. */
    @Test
    void aNonDetectTakesTheProbabilityOfADetect() {
        Observations nonDetect = row(Censoring.BELOW, 0, 0);
        assertEquals(Math.log(4), RowResiduals.gcs(standardNormal(Structures.MIXTURE, 0), nonDetect, 0), 1e-14);
        assertEquals(Math.log(2), RowResiduals.gcs(standardNormal(Structures.HURDLE, 0), nonDetect, 0), 1e-14);
        assertEquals(0, RowResiduals.quantile(standardNormal(Structures.MIXTURE, 0), nonDetect, 0, 2 / 3.0), 1e-14);
    }

    @Test
    void anIntervalTakesTheMeanSurvivalOfItsEnds() {
        Outcome outcome = standardNormal(Structures.TOBIT, -5);
        assertEquals(Math.log(2), RowResiduals.gcs(outcome, row(Censoring.INTERVAL, -1, 1), 0), 1e-14);
    }
}
