package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the whole column of times decides. */
class TimeColumnTest {
    private static final ReadOptions PLAIN = ReadOptions.defaults();

    private static EventLog log(ReadOptions options, String times) {
        return Logs.csv(
                Stream.of(times.split("; "))
                        .map(time -> "1,a," + time + "\n")
                        .collect(joining("", "patient,activity,time\n", "")),
                options);
    }

    @Test
    void timesOfDayAreFromMidnightUnlessAnotherColumnHasTheirDates() {
        EventLog oneDay = log(PLAIN.timeUnit(ChronoUnit.HOURS), "09:30; 13:45");
        assertThat(oneDay).extracting(LogRow::time).containsExactly(9.5, 13.75);
        assertThat(LogCheck.of(oneDay).problems())
                .singleElement()
                .asString()
                .contains("times such as \"09:30\" have no date");
        EventLog overnight = Logs.csv("date,time,patient,activity\n2024-03-02,00:15,1,b\n2024-03-01,23:30:30,1,a\n");
        assertThat(overnight).extracting(LogRow::time).containsExactly(44.5, 0.0);
        assertThat(overnight.start()).contains(LocalDateTime.of(2024, 3, 1, 23, 30, 30));
    }

    @Test
    void oneRowThatCanBeReadInOnlyOneWayDecidesForAll() {
        assertThat(log(PLAIN, "01/02/2024; 13/02/2024").start()).contains(LocalDateTime.of(2024, 2, 1, 0, 0));
        assertThat(log(PLAIN, "01/02/2024; 02/13/2024").start()).contains(LocalDateTime.of(2024, 1, 2, 0, 0));
        assertThat(log(PLAIN, "02/02/2024").start()).contains(LocalDateTime.of(2024, 2, 2, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dmy        | 01/02/2024; 02/13/2024; 02/14/2024 | line 3, column "time": "02/13/2024" does not fit --date-format dmy.
            month first | 13/02/2024; 14/02/2024            | line 2, column "time": "13/02/2024" does not fit --date-format mdy.
            dd.MM.yyyy | June                               | "June" does not fit --date-format.
            dd.MM.yyyy | 01.02.2024; 5                      | "5" does not fit --date-format. Other rows look like "01.02.2024".
                       | soon                               | give a pattern with --date-format, such as "dd.MM.yyyy HH:mm".
                       | 2024-03-01; 2024-03-01; 5          | "5" is a number. Other rows look like "2024-03-01".
                       | 5; 09:30                           | "09:30" is a time of day. Other rows look like "5".
                       | 1e15; -2e15                        | line 3, column "time": "-2e15" is too large for a time.
            """)
    void aTimeThatDoesNotFitIsNamedWithItsCause(String format, String times, String message) {
        assertThatThrownBy(() -> log((format == null ? PLAIN : PLAIN.dateFormat(format)).set("strict", "true"), times))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            36001; 54999   | a spreadsheet's dates
            36000; 45000   |
            45000; 55000   |
            9.1e8; 2.9e9   | seconds since 1970
            9e8; 1e9       |
            1e9; 3e9       |
            9.1e11; 2.9e12 | milliseconds since 1970
            9e11; 1e12     |
            1e12; 3e12     |
            """)
    void numbersLookLikeDatesOnlyIfAllAreOfOurTime(String times, String likeness) {
        assertThat(LogCheck.of(log(PLAIN, times)).problems())
                .hasSize(likeness == null ? 0 : 1)
                .allMatch(problem -> problem.contains(likeness));
    }

    @Test
    void overTwoHundredChangesOfOffsetArePlacesAndNotAClock() {
        IntFunction<EventLog> changing = changes -> log(
                PLAIN,
                IntStream.rangeClosed(0, changes)
                        .mapToObj(day -> LocalDateTime.of(2024, 1, 1, 0, 0).plusDays(day) + "+0" + day % 2 + ":00")
                        .collect(joining("; ")));
        assertThat(changing.apply(200).toCsv().lines())
                .filteredOn(line -> line.contains("clock_change"))
                .hasSize(200);
        assertThat(changing.apply(201).toCsv()).doesNotContain("clock_change");
    }

    @Test
    void theDecimalMarkIsAPointOrAComma() {
        assertThat(log(PLAIN.decimalMark('.'), "\"1,234\"").row(0).time()).isEqualTo(1234);
        assertThatThrownBy(() -> PLAIN.decimalMark(';')).hasMessageContaining("a point or a comma");
    }
}
