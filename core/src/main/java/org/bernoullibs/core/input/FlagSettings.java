package org.bernoullibs.core.input;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A column that says which rows are non-detects.
 *
 * @param codes the user's own codes, which take precedence over the built-in ones and are never reversed
 * @param reversed whether true, yes and 1 mean a detect instead of a non-detect
 */
public record FlagSettings(String column, Map<String, FlagMeaning> codes, boolean reversed) {

    public FlagSettings {
        codes = Collections.unmodifiableMap(new TreeMap<>(codes));
    }

    public static FlagSettings of(String column) {
        return new FlagSettings(column, Map.of(), false);
    }
}
