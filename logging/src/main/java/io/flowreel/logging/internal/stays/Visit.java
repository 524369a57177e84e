package io.flowreel.logging.internal.stays;

/** One entity's facts, and where it has got to while its rows are being read. */
final class Visit {
    final int entity;
    final int firstRow;
    final double arrival;
    int arrivalRow = -1;
    int departureRow = -1;
    int givingUpRow = -1;
    double departure = Double.POSITIVE_INFINITY;
    int pathway;
    int lastRow;

    // These three are stays, or -1.
    int place = -1; // its open stay that is not a use
    int latestUse = -1; // the head of its list of open uses
    int latestWait = -1; // the head of its list of stays in queues

    Visit(int entity, int firstRow, double arrival) {
        this.entity = entity;
        this.firstRow = firstRow;
        this.arrival = arrival;
    }
}
