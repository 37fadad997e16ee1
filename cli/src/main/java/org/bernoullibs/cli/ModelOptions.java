package org.bernoullibs.cli;

import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import picocli.CommandLine.Option;

/** The flags that choose one model. */
final class ModelOptions {
    @Option(
            names = "--structure",
            order = 300,
            paramLabel = "NAME",
            description = "mixture (default), tobit, two-part or hurdle.")
    String structure = Structures.MIXTURE.id();

    @Option(
            names = "--family",
            order = 301,
            paramLabel = "NAME",
            description = "bs (default), lognormal, log-power-normal, weibull, loglogistic, normal or t.")
    String family = Families.BS.id();

    @Option(
            names = "--df",
            order = 302,
            paramLabel = "N",
            description = "The t family's degrees of freedom (default: 4).")
    double df = Families.DEFAULT_DF;

    Structure structure() {
        return Values.choice("--structure", structure, Structures.all(), Structure::id);
    }

    Family family() {
        return Values.choice("--family", family, Families.all(df), Family::id);
    }
}
