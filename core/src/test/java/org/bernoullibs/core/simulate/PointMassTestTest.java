package org.bernoullibs.core.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataReader;
import org.bernoullibs.core.input.ReadData;
import org.bernoullibs.core.structure.Structures;
import org.bernoullibs.core.table.ResultTable;
import org.junit.jupiter.api.Test;

class PointMassTestTest {
    private static final Scenario MIXTURE = Samples.scenario(Structures.MIXTURE, Families.BS);
    private static final Scenario TOBIT = Samples.scenario(Structures.TOBIT, Families.BS);

    private static ReadData read(ResultTable table) {
        return DataReader.read(Samples.input(table), Samples.SETTINGS, Samples.ONE);
    }

    private static double logLik(ResultTable table, Scenario scenario) {
        return Samples.fit(table, Samples.SETTINGS, scenario)
                .estimate()
                .statistics()
                .logLik();
    }

    @Test
    void findsAPointMassWithTheStatisticOfTheUsersFits() {
        ResultTable table = Samples.simulate(MIXTURE, 600, 1);
        PointMassTest test = PointMassTest.run(read(table), Families.BS, 39, 1, Samples.ONE);
        assertEquals(2 * (logLik(table, MIXTURE) - logLik(table, TOBIT)), test.statistic(), 1e-5);
        assertEquals(new PointMassTest(test.statistic(), 1 / 40.0, 39, 0, List.of()), test);
    }

    @Test
    void findsNoneInTobitDataAndTiesAtZeroGiveOne() {
        int rejected = 0;
        int zeros = 0;
        for (int seed = 0; seed < 30; seed++) {
            ReadData data = DataReader.read(
                    Samples.input(Samples.simulate(TOBIT, 80, seed)),
                    Samples.SETTINGS.withCovariates(CovariateSettings.of(List.of("x"), List.of())),
                    Samples.ONE);
            PointMassTest test = PointMassTest.run(data, Families.BS, 19, seed, Samples.ONE);
            rejected += test.pValue() <= 0.05 ? 1 : 0;
            if (test.statistic() == 0) {
                zeros++;
                assertEquals(1, test.pValue());
            }
        }
        assertTrue(rejected <= 5 && zeros >= 8, rejected + " rejected, " + zeros + " zeros");
    }

    @Test
    void threadsChangeNothing() {
        ReadData data = read(Samples.simulate(TOBIT, 100, 2));
        assertEquals(
                PointMassTest.run(data, Families.BS, 49, 1, Samples.ONE),
                PointMassTest.run(data, Families.BS, 49, 1, Samples.MANY));
    }

    @Test
    void cancels() {
        ReadData data = read(Samples.simulate(TOBIT, 100, 2));
        Samples.assertCancels("Testing", monitor -> PointMassTest.run(data, Families.BS, 20_000, 1, monitor));
        Samples.assertRefused("replicates", () -> PointMassTest.checkReplicates(5));
    }
}
