package org.knime.node.parameters;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declares what the plugin needs of Advanced, for the compiler only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Advanced {}
