package io.flowreel.fitting.internal.models;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Distribution;
import io.flowreel.core.Entity;
import io.flowreel.core.RandomStream;
import io.flowreel.core.Simulation;
import io.flowreel.files.internal.dates.DateText;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Sends in the patients of one kind. */
final class Doors {
    private final Service service;
    private final Simulation sim;
    private final String name;
    private final Patients kind;
    private final RandomStream stream;
    private final Distribution chance;
    private final DoubleSupplier busyness;
    private final DoubleSupplier lateness;

    Doors(Service service, String name, Patients kind) {
        this.service = service;
        this.name = name;
        this.kind = kind;
        sim = service.sim;
        stream = sim.random(name + " arrivals");
        chance = sim.random(name + " attendance").uniform(0, 1);
        lateness = kind.lateness() == null
                ? () -> 0
                : sim.random(name + " lateness").of(kind.lateness());
        double variance = kind.variation() * kind.variation();
        busyness = variance == 0 ? () -> 1 : sim.random(name + " days").gamma(1 / variance, variance);
    }

    void open() {
        double demand = service.model.demand();
        if (demand == 0) {
            return;
        }
        if (kind.gap() == null) {
            planDay((long) (service.week.first() / Week.DAY));
        } else {
            Distribution gap = stream.of(kind.gap());
            sim.callbackArrivals(Arrivals.withGaps(() -> gap.sample() / demand), this::admit);
        }
    }

    private void admit(Entity patient) {
        if (service.model.arrivals().size() > 1) {
            patient.pathway(name);
        }
        new Journey(service, kind, patient).begin();
    }

    /** Days are counted from the Monday of time 0. Each is planned as it begins, since each has a rate of its own. */
    private void planDay(long day) {
        double scale = service.model.demand() * busyness.getAsDouble();
        int weekday = (int) (day % 7);
        double[] delays = (kind.booked().isEmpty()
                        ? walkIns(weekday, scale)
                        : bookings(scale * kind.weightOfDay(weekday)))
                .map(minute -> service.week.time(day * Week.DAY + minute) - sim.now())
                .filter(delay -> delay > -1e-9)
                .map(delay -> Math.max(0, delay))
                .sorted()
                .toArray();
        if (delays.length > 0) {
            sim.callbackArrivals(Arrivals.at(delays), this::admit);
        }
        sim.schedule(service.week.time((day + 1.0) * Week.DAY) - sim.now(), () -> planDay(day + 1));
    }

    /** The minutes of the day of a Poisson process, whose rate changes by the hour. */
    private DoubleStream walkIns(int weekday, double scale) {
        DoubleStream.Builder minutes = DoubleStream.builder();
        Distribution gap = stream.exponential(1);
        double due = gap.sample();
        for (int hour = 0; hour < 24; hour++) {
            double expected = scale * kind.inHour(24 * weekday + hour);
            for (; due < expected; due += gap.sample()) {
                minutes.add(60 * (hour + due / expected));
            }
            due -= expected;
        }
        return minutes.build();
    }

    /** A mean of 1.9 is one patient, and another nine times in ten. */
    private DoubleStream bookings(double scale) {
        return kind.booked().entrySet().stream().flatMapToDouble(slot -> {
            double minute = DateText.timeAlone(slot.getKey()) / 60;
            return DoubleStream.generate(() -> minute + lateness.getAsDouble() * service.week.minutesInUnit())
                    .limit((long) (slot.getValue() * scale + chance.sample()));
        });
    }
}
