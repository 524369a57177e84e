package io.flowreel.fitting.internal.models;

import io.flowreel.core.Called;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Variate;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.resources.Shifts;
import io.flowreel.study.internal.running.Titled;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model as data. Its components are the keys of the file, and its parameters.
 *
 * @param start the date and time of time 0; null for midnight at the start of a Monday
 * @param demand multiplies all arrivals
 * @param hours when a store's units are on, as {@link Hours} reads it
 */
public record ModelFile(
        int version,
        String title,
        Unit timeUnit,
        @Nullable LocalDateTime start,

        @Called(value = "Length of a run", unit = Called.TIME)
        double duration,

        @Called(unit = "×") double demand,
        @Called("{} units") Map<String, Integer> units,
        @Called("{} hours") Map<String, String> hours,
        Map<String, Shifts> rotas,
        @Called(value = "{} cleaning", unit = Called.TIME) Map<String, Variate> cleaning,
        @Called("{}") Map<String, Patients> arrivals,
        @Called("{}") Map<String, StepSpec> steps)
        implements Model, Titled {
    public static final int VERSION = 1;

    public enum Unit {
        SECONDS,
        MINUTES,
        HOURS,
        DAYS,
        WEEKS;

        public ChronoUnit chrono() {
            return ChronoUnit.valueOf(name());
        }

        @Override
        public String toString() {
            return Timeline.name(chrono());
        }
    }

    public ModelFile {
        var stores = new LinkedHashSet<>(units.keySet());
        stores.addAll(rotas.keySet());
        Mistake.unless(duration > 0 && Double.isFinite(duration), "must be above 0.", "duration");
        Mistake.unless(demand >= 0 && demand <= 1000, "must be from 0 to 1,000.", "demand");
        new StoreChecks(stores, steps).check(units, hours, rotas, cleaning);
        new RouteChecks(stores, steps).check(arrivals);
    }

    public ModelFile() {
        this(VERSION, "Model", Unit.MINUTES, null, 600, 1, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of());
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(timeUnit.chrono());
        if (start != null) {
            sim.logger().startsAt(start);
        }
        var service = new Service(sim, this);
        arrivals.forEach((name, kind) -> new Doors(service, name, kind).open());
    }

    @Override
    public double defaultDuration() {
        return duration;
    }

    @Override
    public boolean says(String name, String value) {
        return !List.of("version", "title", "timeUnit", "start", "duration").contains(name)
                && !List.of("", "[]", "0 rows", "false", StepSpec.Order.FIRST_COME.toString())
                        .contains(value)
                && !(name.endsWith(".variation") && value.equals("0"));
    }
}
