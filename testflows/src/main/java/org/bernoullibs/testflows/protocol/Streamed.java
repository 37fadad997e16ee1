package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/** What a node gave when its table was streamed through it in parts: the joined output, and its warning. */
public record Streamed(Table table, String warning) implements Serializable {}
