package io.ingotdb.types.hash;

/** Bob Jenkins's lookup3 hash, started and finished as PostgreSQL does on a little-endian machine. */
final class JenkinsHash {
    private static final int[] MIX_ROTATIONS = {4, 6, 8, 16, 19, 4};
    private static final int[] FINAL_ROTATIONS = {14, 11, 25, 16, 4, 14, 24};
    private static final int BLOCK = 12;

    private JenkinsHash() {}
    /** With a seed of 0, the low half is the 32-bit hash. */
    static long of(byte[] bytes, long seed) {
        int initial = 0x9e3779b9 + bytes.length + 3_923_095;
        int[] state = {initial, initial, initial};
        if (seed != 0) {
            state[0] += (int) (seed >>> 32);
            state[1] += (int) seed;
            mix(state);
        }
        int whole = bytes.length - bytes.length % BLOCK;
        for (int i = 0; i < bytes.length; i++) {
            int offset = i % BLOCK;
            // The last, partial block leaves the low byte of its third word free.
            int shift = 8 * (offset % 4 + (i >= whole && offset >= 8 ? 1 : 0));
            state[offset / 4] += (bytes[i] & 0xFF) << shift;
            if (offset == BLOCK - 1) {
                mix(state);
            }
        }
        for (int round = 0; round < FINAL_ROTATIONS.length; round++) {
            int source = state[(round + 1) % 3];
            state[(round + 2) % 3] =
                    (state[(round + 2) % 3] ^ source) - Integer.rotateLeft(source, FINAL_ROTATIONS[round]);
        }
        return ((long) state[1] << 32) | Integer.toUnsignedLong(state[2]);
    }

    private static void mix(int[] state) {
        for (int round = 0; round < MIX_ROTATIONS.length; round++) {
            int source = state[(round + 2) % 3];
            state[round % 3] = (state[round % 3] - source) ^ Integer.rotateLeft(source, MIX_ROTATIONS[round]);
            state[(round + 2) % 3] += state[(round + 1) % 3];
        }
    }
}
