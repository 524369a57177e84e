package io.flowreel.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.fitting.internal.models.ModelFile;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.fitting.internal.models.StepSpec;
import io.flowreel.fitting.internal.models.StepTerms;
import io.flowreel.logging.InputException;
import io.flowreel.logging.LogRow;
import io.flowreel.study.Parameters;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String TWO_AT_NINE = "arrivals:\n  patients: {booked: {'09:00': 2}}\n";

    @TempDir
    Path folder;

    private Model read(String yaml) throws IOException {
        return Fitting.readModel(Files.writeString(folder.resolve("model.yaml"), yaml));
    }

    private static List<Double> times(Model model, String event, double duration) {
        return Trial.of(model).duration(duration).run(1).log().stream()
                .filter(row -> row.event().equals(event))
                .map(LogRow::time)
                .toList();
    }

    @Test
    void theFrozenFileRunsAsItWasWorkedOutByHand() {
        Model model = Fitting.readModel(Path.of("src/test/resources/format-1/model.yaml"));
        // The late kind comes at 0 and has the bed for 60. The desk opens at 480, and takes 10 for each of two. After a
        // delay
        // of 5 and a doctor's 30, the first has the bed from 525 for 100; it is cleaned for 15, and the second has it
        // from 640.
        assertThat(times(model, "depart", 1440)).containsExactly(60.0, 625.0, 740.0);
        assertThat(times(Parameters.of(model).set("cleaning.bed", 0).model(), "depart", 1440))
                .endsWith(725.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "units: {a: 1}                 | a: {time: 10}                                               | 550 560",
                "units: {a: 2}                 | a: {time: 10}                                               | 550 550",
                "units: {a: 1}                 | a: {time: 10, patience: 4}                                  | 544 550",
                "units: {a: 1}                 | a: {time: 10, balkAt: 0, otherwise: b}, b: {time: 1}        | 541 550",
                "units: {a: 1, b: 1}           | a: {time: 10, next: b}, b: {time: 30}                       | 580 610",
                "units: {a: 1}                 | a: {time: 10, keeps: [b], next: b}, b: {time: 30}           | 580 620",
                "units: {a: 1}                 | a: {time: 10, blocks: true, next: b}, b: {time: 1, delay: 30} | 581 621",
                "units: {s: 1}                 | a: {store: s, time: 10, next: b}, b: {store: s, time: 1, priority: -1} | 561 562",
                "units: {}                     | a: {time: 10, overlap: 1, next: b}, b: {time: 4}            | 550 550",
                "hours: {a: '10:00-11:00'}     | a: {time: 90}                                               | 690 690",
                "hours: {a: '10:00-11:00'}     | a: {time: 90, pauses: true}                                 | 2070 2070",
            })
    void eachKeyDoesWhatTheManualSays(String stores, String steps, String departures) throws IOException {
        Model model = read(stores + "\n"
                + TWO_AT_NINE
                        .replace("}}", "}, byWeekday: [7, 0, 0, 0, 0, 0, 0]}")
                        .replace(": 2}", ": 0.2857143}") + "steps: {" + steps + "}");
        assertThat(times(model, "depart", 2880))
                .zipSatisfy(
                        List.of(departures.split(" ")),
                        (time, wanted) -> assertThat(time).isCloseTo(Double.parseDouble(wanted), within(1e-6)));
    }

    /** With a load of 0.75 on each of two servers, Erlang C is 9/14, and the mean wait is 9/14 × 3 / 0.5. */
    @Test
    void aQueueInJsonAgreesWithErlangC() throws IOException {
        Model model = Fitting.readModel(Files.writeString(folder.resolve("queue.json"), """
                {"$schema": "model.schema.json", "units": {"care": 2}, "arrivals": {"all": {"perDay": 720}}, "steps": {"care": {"time": "exponential(3)"}}}
                """));
        Statistics.Collector collector =
                Statistics.collector(StatisticsOptions.defaults().warmUp(500));
        Trial.of(model).duration(20_000).runs(12).forEachRun(run -> collector.add(run.log()));
        assertThat(collector.result().estimate("mean_wait", "care_wait_begins").mean())
                .isCloseTo(27 / 7.0, withinPercentage(7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "steps: {a: {tim: 3}}                        | line 3, column 13: | Did you mean \"steps.a.time\"?",
                "steps: {a: {time: 3, next: b2}, b: {time: 1}} | line 3, column 22: | Did you mean \"b\"?",
                "steps: {a: {time: 3}, b: {time: 1}}         | line 3, column 23: | is never reached",
                "steps: {a: {time: 3, next: {a: 1.5}}}       | line 3,            | a chance from 0 to 1",
                "steps: {a: {time: 'normal(5, 4)'}}          | line 3, column 13: | can be below 0",
                "steps: {a: {time: lognormal(7, 2)}}         | line 3,            | put a distribution in quotes",
                "steps: {a: {time: 1, blocks: true}}         | line 3,            | needs the step to have a store",
                "steps: {a: !!java.io.File {time: 1}}        | line 3,            | is not read",
                "steps: {doctor: {time: 1}};units: {docter: 2} | line 4, column 9: | Did you mean \"doctor\"?",
                "steps: {a: {time: 0, next: a}}              | line 3,            | nobody could ever leave",
                "steps: {a: {time: 1}};version: 2            | line 4,            | reads version 1",
            })
    void aMistakeIsPlacedAndExplained(String rest, String place, String cause) {
        assertThatThrownBy(() -> read(TWO_AT_NINE + rest.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.yaml", place, cause);
    }

    @Test
    void aliasesAndSizeAreBounded() {
        String bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 9)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "x]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> read(bomb)).isInstanceOf(InputException.class).hasMessageContaining("1,000,000");
        assertThatThrownBy(() -> read("#".repeat(1_000_001)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1,000,000 bytes");
    }

    @Test
    void theSchemaAndTheManualHaveEveryKey() throws IOException {
        Path docs = Path.of(System.getProperty("flowreel.root"), "docs");
        JsonNode schema =
                new ObjectMapper().readTree(docs.resolve("model.schema.json").toFile());
        String manual = Files.readString(docs.resolve("model-files.md"));
        Map.of(
                        "",
                        ModelFile.class,
                        "/$defs/patients",
                        Patients.class,
                        "/$defs/step",
                        StepSpec.class,
                        "/$defs/terms",
                        StepTerms.class)
                .forEach((path, type) -> {
                    List<String> keys = Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList();
                    assertThat(schema.at(path + "/properties").properties().stream()
                                    .map(Map.Entry::getKey)
                                    .filter(key -> !key.equals("$schema")))
                            .containsExactlyInAnyOrderElementsOf(keys);
                    assertThat(manual)
                            .contains(keys.stream().map(key -> "`" + key + "`").toList());
                });
    }
}
