package org.bernoullibs.core.input;

/** A 64-bit hash that is the same in every release, since stored models hold fingerprints made with it. */
final class Hashes {
    private Hashes() {}

    /** Takes one more value into a hash, with the finalizer of SplitMix64. */
    static long add(long hash, long value) {
        long mixed = (hash + 0x9E3779B97F4A7C15L) ^ value;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    static long add(long hash, double value) {
        return add(hash, Double.doubleToLongBits(value));
    }
}
