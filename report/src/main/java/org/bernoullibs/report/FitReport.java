package org.bernoullibs.report;

import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.core.learn.LearnResult;
import org.bernoullibs.core.residual.ResidualResult;
import org.bernoullibs.report.page.Page;

/** A fit with its diagnostics, on one self-contained HTML page. */
public final class FitReport {
    private static final String DIAGNOSTICS = "Diagnostics";

    private FitReport() {}

    public static String page(LearnResult fit, ResidualResult residuals) {
        ResidualReport checks = ResidualReport.of(residuals);
        Page page = withWarnings(fit, checks.warnings()).section(DIAGNOSTICS);
        return ModelReport.details(checks.addTo(page), fit.model()).html();
    }

    /** The fit alone, with the reason why it has no diagnostics. */
    public static String page(LearnResult fit, String whyNoDiagnostics) {
        return ModelReport.details(
                        withWarnings(fit, List.of("There are no diagnostics. " + whyNoDiagnostics)), fit.model())
                .html();
    }

    private static Page withWarnings(LearnResult fit, List<String> further) {
        return LearnerReport.of(fit)
                .fit(Stream.concat(fit.warnings().stream(), further.stream()).toList());
    }
}
