package org.bernoullibs.core.input;

import java.util.List;
import org.bernoullibs.core.table.InputException;

/** An error that a setting can remedy. Its message names that in words; a front end may add its own name for it. */
public final class SettingException extends InputException {
    private static final long serialVersionUID = 1L;

    private final Setting[] remedies;

    SettingException(String message, Setting... remedies) {
        super(message);
        this.remedies = remedies;
    }

    public List<Setting> remedies() {
        return List.of(remedies);
    }
}
