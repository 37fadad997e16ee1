package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/**
 * A change to a node's settings.
 *
 * @param path the keys that lead to the setting, joined by slashes
 * @param value a string, boolean, integer, long or double, or an array of strings, integers or doubles
 * @param isNew whether the node's present settings may lack the path
 */
public record Setting(String path, Serializable value, boolean isNew) implements Serializable {}
