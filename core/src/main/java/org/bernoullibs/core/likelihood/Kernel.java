package org.bernoullibs.core.likelihood;

/** The per-row part of a pass. Several threads call one kernel, each with a block of its own. */
@FunctionalInterface
interface Kernel {

    /** Fills the block's per-row arrays, weights applied, and adds what needs no column to {@code sums.plain}. */
    void fill(Block block, Sums sums);
}
