package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static EventLog log(ReadOptions options, String... times) {
        return Logs.csv(
                Arrays.stream(times)
                        .map(time -> "1,a,\"" + time + "\"\n")
                        .collect(joining("", "patient,activity,time\n", "")),
                options);
    }

    private static EventLog log(String... times) {
        return log(ReadOptions.defaults(), times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-01T09:05           | 2024-03-13T13:35:30
            2024-03-01 09:05:00.000    | 2024-03-13 13:35:30.000000
            2024-03-01T09:05:00Z       | 2024-03-13T14:35:30+01:00
            2024-03-01 09:05:00 -0500  | 2024-03-13 13:35:30 -0500
            2024/03/01 09:05           | 2024/3/13 13:35:30
            01/03/2024 09:05           | 13/03/2024 13:35:30
            3/1/2024 9:05 AM           | 3/13/2024 1:35:30 PM
            01.03.24 09:05             | 13.03.24 13:35:30
            1 Mar 2024 09:05           | 13-MAR-2024 13:35:30
            March 1, 2024 9:05 am      | Wed, 13 March 2024 13:35:30
            01MAR2024:09:05:00         | 20240313T133530
            """)
    void everyUsualFormGivesTheSameTimesInAnyLocaleAndZone(String first, String second) {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
            EventLog log = log(first, second);
            assertThat(log.start()).contains(LocalDateTime.of(2024, 3, 1, 9, 5));
            assertThat(Logs.moves(log)).containsExactly("1 0 a", "1 17550.5 a");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void dayAgainstMonthIsNeverGuessed() {
        assertThatThrownBy(() -> log("01/02/2024", "02/02/2024"))
                .hasMessageContainingAll("line 2", "--date-format dmy");
        assertThatThrownBy(() -> log("13/02/2024", "02/14/2024"))
                .hasMessageContainingAll("line 3", "month first", "line 2");
        ReadOptions inDays = ReadOptions.defaults().timeUnit(ChronoUnit.DAYS);
        assertThat(log(inDays.dateFormat("dmy"), "01/02/2024", "02/02/2024")
                        .row(1)
                        .time())
                .isEqualTo(1);
        assertThat(log(inDays.dateFormat("mdy"), "01/02/2024", "02/02/2024")
                        .row(1)
                        .time())
                .isEqualTo(31);
        assertThat(log(inDays.dateFormat("%Y%m%d"), "20240201", "20240301")
                        .row(1)
                        .time())
                .isEqualTo(29);
    }

    @Test
    void offsetsAcrossAClockChangeGiveTheTrueDuration() {
        EventLog log = log("2024-03-31T00:30:00+00:00", "2024-03-31T02:30:00+01:00");
        assertThat(log.row(1).time()).isEqualTo(60);
        assertThat(LogCheck.of(Logs.csv(log.toCsv())).toString()).contains("2024-03-31T00:30 to 2024-03-31T02:30");
    }

    @Test
    void eventsUnderAMillisecondApartKeepTheirOrder() {
        EventLog log = Logs.csv("patient,activity,time\n1,b,2024-03-01T10:00:00.0002\n1,a,2024-03-01T10:00:00.0001\n");
        assertThat(log.stays()).extracting(Stay::event).containsExactly("a", "b");
    }

    @Test
    void aBadTimeIsShownBesideAGoodOne() {
        ReadOptions strict = ReadOptions.defaults().set("strict", "true");
        assertThatThrownBy(() -> log(strict, "2024-03-01 10:30", "1O:30"))
                .hasMessage(
                        "log.csv, line 3, column \"time\": \"1O:30\" is not a number or a date-time. Other rows look like \"2024-03-01 10:30\".");
        assertThatThrownBy(() -> log(strict, "2024-03-01 10:30", "2024-02-30 10:30"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> log(strict, "2024-03-01 10:30", "2024-03-01 11:30Z"))
                .hasMessageContaining("all with an offset");
    }

    @Test
    void datesThatWereExportedAsNumbersAreNoticed() {
        assertThat(LogCheck.of(log("45352.38", "45364.57")).problems())
                .singleElement()
                .asString()
                .contains("spreadsheet's dates", "--time-unit days");
        assertThat(LogCheck.of(log("1709283900")).problems())
                .singleElement()
                .asString()
                .contains("--time-unit seconds");
        assertThat(LogCheck.of(log(ReadOptions.defaults().timeUnit(ChronoUnit.DAYS), "45352.38"))
                        .problems())
                .isEmpty();
    }
}
