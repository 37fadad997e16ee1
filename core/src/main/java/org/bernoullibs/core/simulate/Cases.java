package org.bernoullibs.core.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.CovariateValues;
import org.bernoullibs.core.data.Dataset;
import org.bernoullibs.core.data.DesignMatrix;
import org.bernoullibs.core.data.Observations;
import org.bernoullibs.core.table.InputException;

/** Repeats each row as often as its frequency weight says, since the cases of one row respond independently. */
final class Cases {
    private static final long MAX_CASES = 10_000_000;

    private final int[] rowOfCase;
    private final Map<Covariate, CovariateValues> repeated = new HashMap<>();

    Cases(Observations weighted) {
        double total = 0;
        for (int i = 0; i < weighted.size(); i++) {
            total += weighted.weight(i);
        }
        if (total > Math.max(MAX_CASES, weighted.size())) {
            throw new InputException("The weights add up to " + (long) total + " cases, and each is simulated on its "
                    + "own, which is possible for at most " + MAX_CASES
                    + ". Switch off the envelope or the point-mass test.");
        }
        rowOfCase = new int[(int) total];
        int at = 0;
        for (int i = 0; i < weighted.size(); i++) {
            int end = at + (int) weighted.weight(i);
            Arrays.fill(rowOfCase, at, end, i);
            at = end;
        }
    }

    Dataset repeat(Dataset dataset) {
        Observations rows = dataset.observations();
        byte[] kinds = new byte[rowOfCase.length];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = rows.kinds()[rowOfCase[i]];
        }
        double[] upperBounds = rows.upperBounds();
        Observations cases = new Observations(
                kinds,
                repeat(rows.values()),
                upperBounds == null ? null : repeat(upperBounds),
                repeat(rows.limits()),
                null);
        return new Dataset(cases, repeat(dataset.continuous()), repeat(dataset.logit()), null);
    }

    double[] repeat(double[] values) {
        return Arrays.stream(rowOfCase).mapToDouble(row -> values[row]).toArray();
    }

    BitSet repeat(BitSet rows) {
        BitSet cases = new BitSet();
        IntStream.range(0, rowOfCase.length).filter(i -> rows.get(rowOfCase[i])).forEach(cases::set);
        return cases;
    }

    private DesignMatrix repeat(DesignMatrix matrix) {
        List<CovariateValues> columns = new ArrayList<>();
        for (CovariateValues column : matrix.columns()) {
            if (column instanceof CovariateValues.Numbers numbers) {
                columns.add(repeated.computeIfAbsent(
                        numbers.covariate(),
                        key -> new CovariateValues.Numbers(numbers.covariate(), repeat(numbers.values()))));
            } else if (column instanceof CovariateValues.Levels levels) {
                int[] codes = levels.codes();
                columns.add(new CovariateValues.Levels(
                        levels.covariate(),
                        Arrays.stream(rowOfCase).map(row -> codes[row]).toArray()));
            }
        }
        return new DesignMatrix(columns);
    }
}
