package io.flowreel.files.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.TypedText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a column's stored values into text, by what its type says that they mean. */
final class ValueText {
    private enum Meaning {
        PLAIN,
        STRING,
        UNSIGNED,
        DECIMAL,
        DATE,
        /** A time of day, or a length. */
        CLOCK,
        TIMESTAMP,
        INTERVAL,
        UUID,
        HALF_FLOAT
    }

    // Fields of a schema's element.
    private static final int OLD_TYPE = 6;
    private static final int OLD_SCALE = 7;
    private static final int LOGICAL_TYPE = 10;
    // Kinds of logical type.
    private static final int STRING = 1;
    private static final int DECIMAL = 5;
    private static final int DATE = 6;
    private static final int TIME = 7;
    private static final int TIMESTAMP = 8;
    private static final int INTEGER = 10;
    private static final int UNIQUE_ID = 14;
    private static final int FLOAT16 = 15;

    private static final int MOST_DIGITS = 400;
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private final Storage storage;
    private Meaning meaning = Meaning.PLAIN;
    private ChronoUnit unit = ChronoUnit.MILLIS;
    private boolean utc = true;
    private int scale;

    /**
     * The text of the values of an element of the schema.
     *
     * @param duration the unit, if the column is known to hold lengths of time
     * @param fromSpark whether Spark wrote the file. Its INT96 is in UTC, and that of other writers says nothing of zones
     */
    ValueText(Struct element, Storage storage, @Nullable ChronoUnit duration, boolean fromSpark) {
        this.storage = storage;
        takeOldType(element);
        takeLogicalType(element.struct(LOGICAL_TYPE));
        if (duration != null && storage == Storage.INT64) {
            meaning = Meaning.CLOCK;
            unit = duration;
        }
        if (storage == Storage.INT96) {
            meaning = Meaning.TIMESTAMP;
            utc = fromSpark;
        }
        Unreadable.unless(meaning != Meaning.DECIMAL || (scale >= 0 && scale <= MOST_DIGITS));
    }

    /** The codes are those of the format's ConvertedType, which is all that older writers give. */
    private void takeOldType(Struct element) {
        int code = element.code(OLD_TYPE);
        meaning = switch (code) {
            case 0 -> Meaning.STRING;
            case 5 -> Meaning.DECIMAL;
            case 6 -> Meaning.DATE;
            case 7, 8 -> Meaning.CLOCK;
            case 9, 10 -> Meaning.TIMESTAMP;
            case 11, 12, 13, 14 -> Meaning.UNSIGNED;
            case 21 -> Meaning.INTERVAL;
            default -> Meaning.PLAIN;
        };
        unit = code == 8 || code == 10 ? ChronoUnit.MICROS : ChronoUnit.MILLIS;
        scale = (int) element.number(OLD_SCALE, 0);
    }

    private void takeLogicalType(Struct type) {
        if (type.has(TIME) || type.has(TIMESTAMP)) {
            Struct time = type.struct(type.has(TIME) ? TIME : TIMESTAMP);
            Struct units = time.struct(2);
            meaning = type.has(TIME) ? Meaning.CLOCK : Meaning.TIMESTAMP;
            utc = time.flag(1, true);
            unit = units.has(1) ? ChronoUnit.MILLIS : units.has(2) ? ChronoUnit.MICROS : ChronoUnit.NANOS;
        } else if (type.has(DECIMAL)) {
            meaning = Meaning.DECIMAL;
            scale = type.struct(DECIMAL).code(1);
        } else if (type.has(INTEGER)) {
            meaning = type.struct(INTEGER).flag(2, true) ? Meaning.PLAIN : Meaning.UNSIGNED;
        } else if (type.has(STRING)) {
            meaning = Meaning.STRING;
        } else if (type.has(DATE)) {
            meaning = Meaning.DATE;
        } else if (type.has(UNIQUE_ID)) {
            meaning = Meaning.UUID;
        } else if (type.has(FLOAT16)) {
            meaning = Meaning.HALF_FLOAT;
        }
    }

    /** Whether the text is a number that may have a decimal point. */
    boolean isFraction() {
        return storage == Storage.FLOAT
                || storage == Storage.DOUBLE
                || meaning == Meaning.DECIMAL
                || meaning == Meaning.HALF_FLOAT;
    }

    /** The text of a value that {@link Storage#isNumber}, from its bits. */
    String of(long bits) {
        return switch (storage) {
            case BOOLEAN -> String.valueOf(bits != 0);
            case FLOAT -> ofFloat(Float.intBitsToFloat((int) bits));
            case DOUBLE -> TypedText.number(Double.longBitsToDouble(bits));
            case INT32 -> ofWhole(meaning == Meaning.UNSIGNED ? bits & 0xffff_ffffL : (int) bits);
            default -> ofWhole(bits);
        };
    }

    private String ofWhole(long value) {
        return switch (meaning) {
            case UNSIGNED -> Long.toUnsignedString(value);
            case DECIMAL -> ofDecimal(BigInteger.valueOf(value));
            case DATE -> LocalDate.ofEpochDay(value).toString();
            case CLOCK -> TypedText.clock(Duration.of(value, unit));
            case TIMESTAMP -> ofInstant(Instant.EPOCH.plus(value, unit));
            default -> Long.toString(value);
        };
    }

    /** The text of any other value. */
    String of(byte[] value) {
        if (value.length > ReadLimits.FIELD) {
            throw Unreadable.because("the length of a value is over the limit of 1,000,000.");
        }
        var in = new Bytes(value);
        return switch (meaning) {
            case DECIMAL -> {
                Unreadable.unless(value.length > 0 && value.length <= MOST_DIGITS);
                yield ofDecimal(new BigInteger(value));
            }
            case TIMESTAMP -> {
                long nanos = in.littleEndian(8);
                long day = (int) in.littleEndian(4) - JULIAN_DAY_OF_1970;
                yield ofInstant(Instant.ofEpochSecond(day * 86_400, nanos));
            }
            case INTERVAL -> {
                long months = in.littleEndian(4);
                Duration rest = Duration.ofDays(in.littleEndian(4)).plusMillis(in.littleEndian(4));
                yield (months == 0 ? "" : months + " months ") + TypedText.clock(rest);
            }
            case UUID -> {
                Unreadable.unless(value.length == 16);
                var halves = ByteBuffer.wrap(value);
                yield new UUID(halves.getLong(), halves.getLong()).toString();
            }
            case HALF_FLOAT -> ofHalfFloat((int) in.littleEndian(2));
            default -> {
                String text = new String(value, UTF_8);
                boolean binary = meaning != Meaning.STRING && (text.indexOf('\ufffd') >= 0 || text.indexOf(0) >= 0);
                yield binary ? HexFormat.of().formatHex(value) : CellText.trimmed(text);
            }
        };
    }

    private String ofDecimal(BigInteger unscaled) {
        return new BigDecimal(unscaled, scale).stripTrailingZeros().toPlainString();
    }

    private String ofInstant(Instant instant) {
        var time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), ZoneOffset.UTC);
        return time + (time.getSecond() == 0 && time.getNano() == 0 ? ":00" : "") + (utc ? "Z" : "");
    }

    /** By way of its own shortest text, since 0.1 as a float is 0.10000000149 as a double. */
    private static String ofFloat(float value) {
        return TypedText.number(Double.parseDouble(NumberOutput.toString(value, true)));
    }

    private static String ofHalfFloat(int bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        float size = exponent == 0x1f
                ? (fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN)
                : Math.scalb((float) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
        return ofFloat(bits >> 15 == 0 ? size : -size);
    }
}
