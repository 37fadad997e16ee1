package org.bernoullibs.core.summary;

/**
 * The usual statistics of a sample. One that does not exist is NaN.
 *
 * @param sd s, with n − 1 in the denominator
 * @param cv s over the mean, where the mean is positive
 * @param skewness m₃/s³
 * @param excessKurtosis m₄/s⁴ − 3
 * @param medcouple a robust skewness between −1 and 1 (Brys, Hubert and Struyf)
 */
public record Descriptives(
        double min,
        double max,
        double mean,
        double median,
        double sd,
        double cv,
        double skewness,
        double excessKurtosis,
        double medcouple) {
    static Descriptives of(Sample sample, double medcouple) {
        double n = sample.cases();
        double min = sample.value(0);
        double max = sample.value(sample.size() - 1);
        // In units of the range, so that fourth powers neither overflow nor vanish.
        double range = max > min ? max - min : 1;
        double centre = 0;
        for (int i = 0; i < sample.size(); i++) {
            centre += sample.weight(i) / n * ((sample.value(i) - min) / range);
        }
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        for (int i = 0; i < sample.size(); i++) {
            double deviation = (sample.value(i) - min) / range - centre;
            double square = sample.weight(i) / n * deviation * deviation;
            m2 += square;
            m3 += square * deviation;
            m4 += square * deviation * deviation;
        }
        double s = Math.sqrt(m2 * n / (n - 1));
        double mean = min + centre * range;
        return new Descriptives(
                min,
                max,
                mean,
                sample.median(),
                s * range,
                mean > 0 ? s * range / mean : Double.NaN,
                m3 / (s * s * s),
                m4 / (s * s * s * s) - 3,
                medcouple);
    }
}
