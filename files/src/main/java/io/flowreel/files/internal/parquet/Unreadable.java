package io.flowreel.files.internal.parquet;

/** Why some Parquet cannot be read, for {@link ParquetFile} to add the file and the place to. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unreadable(String message) {
        super(message);
    }

    static Unreadable damaged() {
        return new Unreadable("this Parquet file is damaged or cut short. Copy or export it again.");
    }

    static Unreadable because(String causeAndRemedy) {
        return new Unreadable(causeAndRemedy);
    }

    /** Refuses the file as damaged unless something that the format promises is so. */
    static void unless(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }
}
