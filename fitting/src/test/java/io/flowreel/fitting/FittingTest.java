package io.flowreel.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flowreel.animation.testing.Pages;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.examples.CriticalCare;
import io.flowreel.examples.EmergencyDepartment;
import io.flowreel.fitting.internal.models.ModelFile;
import io.flowreel.fitting.internal.models.StepTerms;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.study.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittingTest {
    @TempDir
    Path folder;

    private static ModelFile fitted(MadeUp extract) {
        return (ModelFile) Fitting.of(extract.log()).model();
    }

    /** Four doctors, an X-ray that a third reach after a walk of 20, and a pharmacy that is never full. */
    private static MadeUp department(String doctor) {
        var extract = new MadeUp(1);
        Map<Integer, Double> seen = extract.serve(doctor, extract.arrivals(2000, 7), 4, 22, 0);
        seen.keySet().removeIf(patient -> extract.random.nextInt(3) > 0);
        extract.serve("Pharmacy", extract.serve("Xray", seen, 1, 12, 20), 100, 10, 15);
        return extract;
    }

    @Test
    void aQueueIsToldFromADelayAndNoCapacityIsInvented() {
        ModelFile model = fitted(department("Doctor"));
        assertThat(model.units()).isEqualTo(Map.of("Doctor", 4, "Xray", 1));
        assertThat(model.steps().get("Doctor").delay()).isNull();
        assertThat(model.steps().get("Doctor").time().mean()).isCloseTo(22, withinPercentage(3));
        assertThat(model.steps().get("Doctor").next().get("Xray")).isCloseTo(1 / 3.0, within(0.03));
        assertThat(model.steps().get("Xray").delay().mean()).isCloseTo(20, withinPercentage(10));
        assertThat(model.steps().get("Pharmacy").delay().mean()).isCloseTo(15, withinPercentage(5));
        assertThat(model.arrivals().get("patients").perDay()).isCloseTo(1440 / 7.0, withinPercentage(5));
    }

    @Test
    void aWardWithOnlyDatesShowsItsBeds() {
        var extract = new MadeUp(1440);
        extract.serve("Ward", extract.arrivals(1500, 480), 20, 6 * 1440, 0);
        assertThat(fitted(extract).units()).isEqualTo(Map.of("Ward", 20));
    }

    @Test
    void workThatIsPutDownOvernightShowsTheOpeningHours() {
        var extract = new MadeUp(1);
        for (int i = 0; i < 1500; i++) {
            double start = 1440 * Math.floor(i / 30.0) + 540 + 480 * extract.random.nextDouble();
            extract.row(i, "Report", start, start, start + 40 + (start % 1440 + 40 > 1020 ? 960 : 0));
        }
        ModelFile model = fitted(extract);
        assertThat(model.hours()).isEqualTo(Map.of("Report", "09:00-17:00"));
        assertThat(model.steps().get("Report").time().mean()).isCloseTo(40, within(0.5));
    }

    @Test
    void routesRememberTwoStepsBack() {
        var extract = new MadeUp(1);
        extract.arrivals(400, 30).forEach((patient, time) -> {
            List<String> path = patient % 2 == 0
                    ? List.of("Ambulance", "Triage", "Doctor", "Ward")
                    : List.of("Desk", "Triage", "Doctor", "Pharmacy");
            IntStream.range(0, 4)
                    .forEach(i -> extract.row(patient, path.get(i), time + 10 * i, time + 10 * i, time + 10 * i + 10));
        });
        Map<String, StepTerms> after = fitted(extract).steps().get("Doctor").after();
        assertThat(after.get("Ambulance > Triage").next()).isEqualTo(Map.of("Ward", 1.0));
        assertThat(after.get("Desk > Triage").next()).isEqualTo(Map.of("Pharmacy", 1.0));
    }

    private static EventLog withoutUnits(Model truth, double duration) {
        EventLog log = Trial.of(truth).duration(duration).run(1).log();
        return EventLog.from(
                log.filter(row -> !row.eventType().equals("resource_state"))
                        .toTable()
                        .removeColumns("resource_id"),
                ReadOptions.defaults().timeUnit(log.timeUnit()));
    }

    @Test
    void theEmergencyExampleGivesBackItsStoresItsNightsAndItsPriorities() {
        ModelFile model = (ModelFile)
                Fitting.of(withoutUnits(new EmergencyDepartment(), 20 * 1440)).model();
        assertThat(model.units())
                .containsAllEntriesOf(
                        Map.of("triage", 2, "registration", 2, "examination", 4, "nurses", 5, "treatment", 4));
        assertThat(model.hours().get("nurses")).contains("22:00-08:00 -2");
        assertThat(model.steps().get("examination").with()).containsExactly("nurses");
        assertThat(model.steps().get("examination").patience().mean()).isCloseTo(135, withinPercentage(15));
        assertThat(model.arrivals().get("trauma").steps().get("treatment").priority())
                .isLessThan(model.steps().get("treatment").priority());
    }

    @Test
    void criticalCareGivesBackItsBedsItsCleaningAndItsCancellations() {
        ModelFile model =
                (ModelFile) Fitting.of(withoutUnits(new CriticalCare(), 8760)).model();
        assertThat(model.units()).isEqualTo(Map.of("bed", 24));
        assertThat(model.cleaning().get("bed").mean()).isEqualTo(5);
        assertThat(model.arrivals().get("Elective").steps().get("bed").balkAt()).isZero();
    }

    @Test
    void theFileReadsBackAndHasNoIdsAndNamesStayText() throws IOException {
        String name = "Dr: \"<script>\" #1";
        Fitting fitting = Fitting.of(department(name).log());
        assertThat(fitting.write(folder).summary())
                .contains("gets the mean stay right", "no capacity for Pharmacy", "Ids from \"patient\"");
        assertThat(Parameters.of(Fitting.readModel(folder.resolve("model.yaml")))
                        .values())
                .isEqualTo(Parameters.of(fitting.model()).values());
        assertThat(Files.readString(folder.resolve("model.yaml"))).doesNotContain("NHS");
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains("&lt;script&gt;", "cannot be answered from this data")
                .doesNotContain(name, "NHS9");
        assertThat(Pages.unpacked(folder.resolve("side-by-side.html")))
                .as("no unit is drawn, as it might be off shift")
                .containsPattern("\"kind\":\"use\"[^}]*\"showResources\":false")
                .doesNotContainPattern("\"kind\":\"use\"[^}]*\"showResources\":true")
                .doesNotContain("Numbers of units");
    }

    @Test
    void theCheckHasNotSeenTheLastFifth() throws IOException {
        var extract = new MadeUp(1);
        for (int i = 0; i < 1000; i++) {
            double time = 30.0 * i + extract.random.nextInt(30);
            extract.row(i, "Care", time, time, time + (i < 800 ? 10 : 20));
        }
        assertThat(Fitting.of(extract.log()).write(folder).summary())
                .contains("Do not decide on this model as it is. Its mean stay is 10 min against 18.");
    }

    @Test
    void aModelWrittenByHandIsCheckedToo() throws IOException {
        var extract = new MadeUp(1);
        extract.serve("Doctor", extract.arrivals(2000, 7), 4, 22, 0);
        Model right = Fitting.readModel(
                Files.writeString(
                        folder.resolve("m.yaml"),
                        "units: {doctor: 4}\narrivals: {all: {gap: exponential(7)}}\nsteps: {doctor: {time: 'uniform(11, 33)'}}"));
        Fitting fitting = Fitting.of(extract.log());
        assertThat(fitting.validate(right, folder.resolve("right")).summary()).contains("gets the mean stay right");
        assertThat(fitting.validate(Parameters.of(right).set("units.doctor", 8).model(), folder.resolve("wrong"))
                        .summary())
                .contains("Do not decide", "The wait for Doctor");
    }

    @Test
    void tooLittleDataOrNoUsableTimesAreRefused() {
        var few = new MadeUp(1);
        few.serve("Care", few.arrivals(12, 5), 1, 4, 0);
        assertThatThrownBy(() -> fitted(few))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("visits.csv", "12 visits", "at least 30");
        var instant = new MadeUp(1);
        instant.serve("Care", instant.arrivals(50, 5), 1, 0, 0);
        assertThatThrownBy(() -> fitted(instant))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no times to fit");
    }

    @Test
    void aStoreThatIsAlwaysFullAndAlwaysTakesFiveMinutesShowsItsSize() {
        var extract = new MadeUp(1);
        for (int i = 0; i < 200; i++) {
            double start = 5 * Math.floor(i / 2.0);
            extract.row(i, "Wash", Math.min(start, 2.0 * i), start, start + 5);
        }
        assertThat(fitted(extract).units()).isEqualTo(Map.of("Wash", 2));
    }
}
