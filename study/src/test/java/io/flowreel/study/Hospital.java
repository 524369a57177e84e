package io.flowreel.study;

import io.flowreel.core.Variate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parameter of each kind. The frozen files in {@code format-1} are of this record. */
record Hospital(
        String site,
        Ward ward,
        Rule rule,
        boolean openAtNight,
        double patience,
        Variate stay,
        List<Double> rates,
        Map<String, Integer> staff,
        Map<DayOfWeek, Double> demand,
        List<Source> sources,
        LocalDate opens) {
    enum Rule {
        FIRST_COME,
        SICKEST
    }

    record Ward(int beds, int sideRooms) {
        Ward {
            if (sideRooms > beds) {
                throw new IllegalArgumentException("There are more side rooms than beds.");
            }
        }
    }

    record Source(String name, double gap, Variate stay) {}

    Hospital() {
        this(
                "North",
                new Ward(20, 4),
                Rule.FIRST_COME,
                true,
                Double.POSITIVE_INFINITY,
                Variate.lognormal(40, 5),
                List.of(1.0, 2.5),
                staff("nurse", 6, "doctor", 2),
                Map.of(DayOfWeek.SUNDAY, 0.5, DayOfWeek.MONDAY, 1.2),
                List.of(
                        new Source("GP", 10, Variate.exponential(3)),
                        new Source("St. Mary's", 20, Variate.constant(1))),
                LocalDate.of(2025, 4, 1));
    }

    static Map<String, Integer> staff(String first, int many, String second, int more) {
        var staff = new LinkedHashMap<String, Integer>();
        staff.put(first, many);
        staff.put(second, more);
        return staff;
    }
}
