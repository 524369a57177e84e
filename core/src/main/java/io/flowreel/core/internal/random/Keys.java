package io.flowreel.core.internal.random;

/** Turns seeds, run numbers and names into well-spread keys. Changing it would change every seeded result. */
public final class Keys {
    public static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private Keys() {}

    public static long mix(long key, long part) {
        return scramble(scramble(key + GOLDEN) + part * GOLDEN);
    }

    public static long mix(long key, String name) {
        long mixed = mix(key, name.length());
        for (int i = 0; i < name.length(); i++) {
            mixed = mix(mixed, name.charAt(i));
        }
        return mixed;
    }

    /** The output function of SplitMix64. */
    public static long scramble(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
