package org.bernoullibs.testflows.protocol;

import java.io.Serializable;

/** A node's traffic light, and its warning or error. A message that the node does not have is empty. */
public record NodeState(Light light, String warning, String error) implements Serializable {
    /** Red, yellow or green. */
    public enum Light {
        IDLE,
        CONFIGURED,
        EXECUTED
    }
}
