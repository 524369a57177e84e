package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Ints;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/**
 * One run read as stays, in the order in which they began. Every picture and figure is made from this one reading.
 *
 * <p>Besides queues and uses there is a stay for each other moving row (an arrival, the end of a use, giving up),
 * which lasts until the entity next moves.
 */
public final class RunStays {
    // A stay's numbers lie side by side, and so do its times, which makes them quick to write.
    private static final int ENTITY = 0;
    private static final int ROW = 1;
    private static final int KIND = 2;
    private static final int END_ROW = 3;
    private static final int UNIT = 4;
    private static final int NUMBERS = 5;

    private final Rows rows;
    private final Entities entities;
    private final Findings findings;
    private final Kind[] kinds;
    final Role[] roles; // by kind
    final int[] counts; // of stays, by kind
    final IntArrayList kindsReached = new IntArrayList(); // in the order of their first stays
    private final int[] numbers;
    private final double[] times;
    private final boolean hasInterruptions;

    // These two hold an index plus one, so that 0 is none.
    private final Ints rejoins = new Ints();
    private final Ints continues = new Ints();
    private final BitSet continued = new BitSet();
    final BitSet givingUpRows = new BitSet();
    final IntArrayList facts = new IntArrayList();
    final IntArrayList unitStates = new IntArrayList();
    private final IntArrayList handovers; // as indexes of times
    private int size;
    double firstTime;
    double lastTime;
    double runStart = Double.NaN;
    double runEnd = Double.NaN;
    boolean emptied;

    RunStays(Rows rows) {
        this.rows = rows;
        entities = new Entities(rows);
        findings = new Findings(rows);
        // No row begins more than one stay.
        numbers = new int[Math.multiplyExact(NUMBERS, rows.size())];
        times = new double[2 * rows.size()];
        handovers = new IntArrayList(rows.size());
        kinds = rows.kinds().toArray(new Kind[0]);
        roles = new Role[kinds.length];
        counts = new int[kinds.length];
        Arrays.setAll(roles, kind -> kinds[kind].role());
        hasInterruptions = Stream.of(Outcomes.PREEMPTED, Outcomes.SUSPENDED, Outcomes.RESUMED, Outcomes.CONTINUED)
                .anyMatch(rows.outcome::mayHave);
    }

    /** Reads the rows of one run. */
    public static RunStays read(Rows rows) {
        return new StayReader(rows).read();
    }

    public Rows rows() {
        return rows;
    }

    public Entities entities() {
        return entities;
    }

    public Findings findings() {
        return findings;
    }

    /** The rows that have no entity, in time order, but for the states of units. */
    public int[] facts() {
        return facts.toIntArray();
    }

    /** The rows at which a unit changes its state, in time order. */
    public int[] unitStates() {
        return unitStates.toIntArray();
    }

    /** Each taking and giving back of a unit, in time order, as a number for the three methods below. */
    public int[] handovers() {
        return handovers.toIntArray();
    }

    public double timeOf(int handover) {
        return times[handover];
    }

    public static int useOf(int handover) {
        return handover >> 1;
    }

    /** 1 if the unit is taken, and -1 if it is given back. */
    public static int signOf(int handover) {
        return 1 - 2 * (handover & 1);
    }

    /** False if every wait and use is in one part. */
    public boolean hasInterruptions() {
        return hasInterruptions;
    }

    /** When the run began, if the log says, or else the time of its first row. */
    public double firstTime() {
        return knowsItsStart() ? runStart : firstTime;
    }

    /** Whether the log says when the run began, as it does when some were there before that. */
    public boolean knowsItsStart() {
        return !Double.isNaN(runStart);
    }

    /** Whether the run ended because everyone had left. */
    public boolean emptied() {
        return emptied;
    }

    /** When the run ended, if the log says, or else the time of its last row. */
    public double endTime() {
        return Double.isNaN(runEnd) ? lastTime : runEnd;
    }

    /** Whether the log says when the run ended. */
    public boolean knowsItsEnd() {
        return !Double.isNaN(runEnd);
    }

    public int size() {
        return size;
    }

    public int entity(int stay) {
        return numbers[NUMBERS * stay + ENTITY];
    }

    /** The row that began a stay. */
    public int row(int stay) {
        return numbers[NUMBERS * stay + ROW];
    }

    /** The row that ended a stay, or -1. */
    public int endRow(int stay) {
        return numbers[NUMBERS * stay + END_ROW];
    }

    public Kind kind(int stay) {
        return kinds[kindNumber(stay)];
    }

    public int kindNumber(int stay) {
        return numbers[NUMBERS * stay + KIND];
    }

    public Role role(int stay) {
        return roles[kindNumber(stay)];
    }

    public double start(int stay) {
        return times[2 * stay];
    }

    /** When a stay ended; infinite if it is open. */
    public double end(int stay) {
        return times[2 * stay + 1];
    }

    public boolean isOpen(int stay) {
        return endRow(stay) < 0;
    }

    public String unit(int stay) {
        return rows.unit.text(unitCode(stay));
    }

    public int unitCode(int stay) {
        return numbers[NUMBERS * stay + UNIT];
    }

    /** A stay's priority in its queue; 0 if it has none. */
    public double priority(int stay) {
        double priority = rows.priority.get(row(stay));
        return Double.isNaN(priority) ? 0 : priority;
    }

    /** The stay whose place in the queue this one has: itself, unless the entity is back after being pre-empted. */
    public int joined(int stay) {
        return rejoins.get(stay) == 0 ? stay : rejoins.get(stay) - 1;
    }

    /** Whether a row only carries on a wait that an earlier row began, and so is no step of its own. */
    public static boolean continuesAWait(Rows rows, int row) {
        return rows.kind(row).role() == Role.QUEUE && rows.outcome.get(row).equals(Outcomes.CONTINUED);
    }

    /** Whether a stay is only a part of a wait, which goes on in a later stay. */
    public boolean isContinued(int stay) {
        return hasInterruptions && continued.get(stay);
    }

    /** When a wait began, given its last part. */
    public double waitStart(int stay) {
        int first = stay;
        while (hasInterruptions && continues.get(first) > 0) {
            first = continues.get(first) - 1;
        }
        return start(first);
    }

    /** How long a wait lasted in all its parts, given the last. */
    public double waitLength(int stay) {
        double length = 0;
        for (int part = stay; part >= 0; part = hasInterruptions ? continues.get(part) - 1 : -1) {
            length += end(part) - start(part);
        }
        return length;
    }

    /** Whether a stay is a wait that ended by giving up. */
    public boolean gaveUp(int stay) {
        // Someone who walks up to a queue and does not join it has not given up on the walk.
        return !isOpen(stay)
                && givesUp(endRow(stay))
                && role(stay) == Role.QUEUE
                && (!balks(endRow(stay)) || end(stay) == start(stay));
    }

    /** Whether a stay is a use that ended because its unit was taken away. */
    public boolean wasPreempted(int stay) {
        return !isOpen(stay)
                && role(stay) == Role.USE
                && rows.outcome.get(endRow(stay)).equals(Outcomes.PREEMPTED);
    }

    /** Whether a use was taken together with another that was logged after it, as a nurse is with a room. */
    public boolean accompanies(int stay) {
        int next = stay + 1;
        return role(stay) == Role.USE
                && next < size
                && role(next) == Role.USE
                && entity(next) == entity(stay)
                && start(next) == start(stay);
    }

    /** Whether a row that begins or ends a stay says that its entity gave up or never joined. */
    public boolean givesUp(int at) {
        return givingUpRows.get(at);
    }

    /** Whether a row says that its entity never joined a queue. */
    public boolean balks(int at) {
        return rows.kind(at).role() == Role.QUEUE_EXIT
                && (rows.outcome.get(at).equals(Outcomes.BALKED)
                        || rows.kind(at).event().endsWith(Outcomes.BALKED));
    }

    int open(int entity, int row, int kind, int unit, double time) {
        int stay = size++;
        if (counts[kind]++ == 0) {
            kindsReached.add(kind);
        }
        numbers[NUMBERS * stay + ENTITY] = entity;
        numbers[NUMBERS * stay + ROW] = row;
        numbers[NUMBERS * stay + KIND] = kind;
        numbers[NUMBERS * stay + END_ROW] = -1;
        numbers[NUMBERS * stay + UNIT] = unit;
        times[2 * stay] = time;
        times[2 * stay + 1] = Double.POSITIVE_INFINITY;
        return stay;
    }

    void close(int stay, int at, double time) {
        numbers[NUMBERS * stay + END_ROW] = at;
        times[2 * stay + 1] = time;
    }

    void takeUnit(int use) {
        handovers.add(2 * use);
    }

    void closeUse(int use, int at, double time) {
        close(use, at, time);
        handovers.add(2 * use + 1);
    }

    void sortHandovers() {
        handovers.trim();
        Sorting.byKey(handovers.elements(), this::timeOf);
    }

    void rejoin(int stay, int original) {
        rejoins.set(stay, original + 1);
    }

    void carryOn(int stay, int earlier) {
        continues.set(stay, earlier + 1);
        continued.set(earlier);
    }
}
