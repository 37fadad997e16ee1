package org.bernoullibs.knime.settings;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of the dialogs that read a response, in one order. A dialog shows those that it fills. */
public interface Sections {

    /** The description of every seed. */
    String SEED = "The same seed gives the same result, on any machine and with any number of threads.";

    /** What is measured. */
    @Section(title = "Response")
    interface Response {}

    /** What may explain it. */
    @Section(title = "Covariates")
    @After(Response.class)
    interface Covariates {}

    /** What to fit. */
    @Section(title = "Model")
    @After(Covariates.class)
    interface Model {}

    /** What to describe, where nothing is fitted. */
    @Section(title = "Summary")
    @After(Model.class)
    interface Summary {}

    /** Standard errors and intervals. */
    @Section(title = "Inference")
    @Advanced
    @After(Summary.class)
    interface Inference {}

    /** Tests that take refits. */
    @Section(title = "Tests")
    @Advanced
    @After(Inference.class)
    interface Tests {}

    /** Weights, missing values and text. */
    @Section(title = "Reading the Table")
    @Advanced
    @After(Tests.class)
    interface Reading {}

    /** The ports. */
    @Section(title = "Output")
    @Advanced
    @After(Reading.class)
    interface Output {}
}
