package io.flowreel.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flowreel.core.Model;
import io.flowreel.fitting.internal.models.ModelFile;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.logging.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an extract does not say outright, and a fit would get believably wrong. */
class HiddenTest {
    private final MadeUp extract = new MadeUp(1);

    private double near(double mean) {
        return mean * (0.5 + extract.random.nextDouble());
    }

    private static ModelFile fitted(EventLog log) {
        return (ModelFile) Fitting.of(log).model();
    }

    @Test
    void thoseWhoLeaveWhileWaitsAreLongGaveUp() {
        var csv = new StringBuilder("VisitID,ArrivalTime,TriageStart,TriageEnd,DoctorStart,DoctorEnd,DepartureTime\n");
        var free = new PriorityQueue<>(List.of(0.0, 0.0));
        extract.arrivals(2000, 11).forEach((patient, time) -> {
            double start = Math.max(time + 5, free.element());
            double limit = time + 5 + near(60);
            double end = start + near(20);
            if (start <= limit) {
                free.remove();
                free.add(end);
            }
            csv.append("V" + patient
                    + (start <= limit
                            ? MadeUp.cells(time, time, time + 5, start, end, end)
                            : MadeUp.cells(time, time, time + 5, Double.NaN, Double.NaN, limit))
                    + "\n");
        });
        ModelFile model = fitted(MadeUp.read(csv));
        assertThat(model.steps()).containsOnlyKeys("triage", "doctor");
        assertThat(model.steps().get("doctor").patience().quantile(0.25)).isCloseTo(45, withinPercentage(10));
    }

    /** Two theatres take 60, and nobody leaves one until the one recovery bay, which takes 30, is free. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTheatreThatIsBlockedByRecoveryIsFound(boolean saysWhenReady) {
        var csv = new StringBuilder("VisitID,ArrivalTime,TheatreIn," + (saysWhenReady ? "ReadyForRecovery," : "")
                + "TheatreOut,RecoveryIn,RecoveryOut\n");
        var waiting = new ArrayDeque<>(extract.arrivals(1500, 50).values());
        double[][] theatres = {{0, 0, 0}, {0, 0, 0}}; // arrival, start and ready
        double bay = 0;
        for (int patient = -2; !waiting.isEmpty(); patient++) {
            double[] first = theatres[theatres[0][2] <= theatres[1][2] ? 0 : 1];
            double moves = Math.max(first[2], bay);
            if (patient >= 0) {
                bay = moves + near(30);
                csv.append("V" + patient + MadeUp.cells(first[0], first[1])
                        + (saysWhenReady ? MadeUp.cells(first[2]) : "") + MadeUp.cells(moves, moves, bay) + "\n");
            }
            first[0] = waiting.remove();
            first[1] = Math.max(first[0], moves);
            first[2] = first[1] + near(60);
        }
        ModelFile model = fitted(MadeUp.read(csv));
        assertThat(model.units()).isEqualTo(Map.of("theatre", 2, "recovery", 1));
        assertThat(model.steps().get("theatre").blocks()).isTrue();
        assertThat(model.steps().get("theatre").time().mean()).isCloseTo(60, withinPercentage(4));
    }

    @Test
    void aLastStepThatManySkipEndsNoVisit() {
        var csv = new StringBuilder("VisitID,ArrivalTime,AssessStart,AssessEnd,ReviewStart,ReviewEnd\n");
        extract.arrivals(300, 30)
                .forEach((patient, time) -> csv.append("V" + patient + MadeUp.cells(time, time, time + 10)
                        + (patient % 5 < 3 ? MadeUp.cells(time + 40, time + 45) : ",,") + "\n"));
        assertThat(fitted(MadeUp.read(csv)).steps().get("assess").next()).isEqualTo(Map.of("review", 0.6));
    }

    @Test
    void bookedPatientsWhoComeEarlyAreNotPoisson() {
        for (int i = 0; i < 1200; i++) {
            double time = 1440 * Math.floor(i / 60.0) + 540 + 20 * Math.floor(i % 60 / 3.0) - near(10);
            extract.row(i, "Consult", time, time, time + 15);
        }
        Patients patients = fitted(extract.log()).arrivals().get("patients");
        assertThat(patients.perDay()).isNull();
        assertThat(patients.booked().values().stream().mapToDouble(each -> each).sum())
                .isCloseTo(60, withinPercentage(3));
    }

    @Test
    void aWeekThatIsMissingLowersNoRate() {
        Map<Integer, Double> arrivals = extract.arrivals(2800, 14.4);
        arrivals.values().removeIf(time -> time >= 7 * 1440 && time < 14 * 1440);
        extract.serve("Care", arrivals, 9, 10, 0);
        Patients patients = fitted(extract.log()).arrivals().get("patients");
        assertThat(patients.perDay()).isCloseTo(100, withinPercentage(5));
        assertThat(patients.variation()).isZero();
    }

    @Test
    void aLongDelayBeforeABusyStoreIsNotCutShort() {
        extract.serve("Review", extract.arrivals(3000, 12), 2, 19, 60);
        assertThat(fitted(extract.log()).steps().get("Review").delay().mean()).isCloseTo(60, withinPercentage(4));
    }

    @Test
    void aModelWithLessRoomThanTheLogShowsIsCaught(@TempDir Path folder) throws IOException {
        extract.serve("Ward", extract.arrivals(1000, 10), 12, 98, 0);
        Model small = Fitting.readModel(
                Files.writeString(
                        folder.resolve("m.yaml"),
                        "units: {ward: 10}\narrivals: {all: {gap: exponential(10)}}\nsteps: {ward: {time: 'uniform(49, 147)'}}"));
        assertThat(Fitting.of(extract.log()).validate(small, folder).warnings())
                .contains("The log has 12 at Ward at once, and the model never more than 10.");
    }
}
