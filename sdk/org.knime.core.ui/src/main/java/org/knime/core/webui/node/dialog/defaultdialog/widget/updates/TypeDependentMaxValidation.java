package org.knime.core.webui.node.dialog.defaultdialog.widget.updates;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** Declares what the plugin needs of TypeDependentMaxValidation, for the compiler only. */
public abstract class TypeDependentMaxValidation extends NumberInputWidgetValidation.MaxValidation {
    TypeDependentMaxValidation() {}
}
