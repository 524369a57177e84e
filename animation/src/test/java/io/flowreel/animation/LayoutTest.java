package io.flowreel.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.FileForms;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final Layout CLEAN = Layout.of(
            new EventPosition("wait", 10.5, 200).label("Café<br>queue"),
            new EventPosition("care", 1040.25, -3).label("").resource("n_beds"));
    private static final EventLog LOG = Logs.of("1 0 arrive", "1 0 q:wait", "1 2 u:care 2", "1 5 depart");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyFormGivesTheSameLayout() {
        return FileForms.of("event,y,x,label,resource\nwait,200,10.5,Café<br>queue,\ncare,-3,1040.25,,n_beds\n")
                .entrySet()
                .stream()
                .map(form -> DynamicTest.dynamicTest(
                        form.getKey(),
                        () -> assertThat(Layout.read(Files.write(folder.resolve("layout"), form.getValue())))
                                .isEqualTo(CLEAN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout.csv", "layout.json"})
    void whatIsWrittenReadsBackEqual(String name) {
        Layout layout = Layout.of(
                new EventPosition("=a", 0.125, 1234)
                        .label("NA")
                        .icon("🛏")
                        .wrap(0)
                        .direction(Direction.RIGHT),
                new EventPosition("007", 1, 2));
        layout.write(folder.resolve(name));
        assertThat(Layout.read(folder.resolve(name))).isEqualTo(layout);
    }

    @Test
    void aFormulaWithNoSavedValueIsRefusedOnlyInAColumnThatIsUsed() throws IOException {
        Path file = Files.write(folder.resolve("layout.xlsx"), FileForms.workbook(book -> {
            var sheet = book.newWorksheet("Layout");
            FileForms.fill(sheet, "event,x,y,remark,label\nwait,1,2\ncare,3,4");
            sheet.formula(1, 3, "A2");
            sheet.formula(2, 4, "A3");
        }));
        assertThatThrownBy(() -> Layout.read(file))
                .hasMessageContaining("line 3, column \"label\": cell E3 is a formula with no saved value.");
    }

    /** Files that users have stored must open in every later release, so those in format-1 never change. */
    @ParameterizedTest
    @ValueSource(strings = {"layout.csv", "layout.json"})
    void aLayoutAndOptionsOfTheFirstFormatOpenWhole(String name) throws IOException {
        Path stored = Path.of("src/test/resources/format-1");
        Layout layout = Layout.read(stored.resolve(name));
        assertThat(layout)
                .isEqualTo(Layout.of(
                        new EventPosition("wait", 10.5, -2).label("=Café<br>queue"),
                        new EventPosition("care", 50, 7)
                                .label("")
                                .resource("n_beds")
                                .icon("🛏")
                                .wrap(4)
                                .direction(Direction.RIGHT)));
        assertThat(SnapshotsTest.csv(LOG, layout, AnimationOptions.defaults().load(stored.resolve("options.json")))
                        .lines()
                        .skip(1))
                .containsExactly("1,1,wait,10.5,-2,", "4,1,care,56,7,");
    }

    @Test
    void badLayoutsAreNamed() throws IOException {
        Path twice = Files.writeString(folder.resolve("a.csv"), "event,x,y\nwait,1,2\nwait,3,4\n");
        assertThatThrownBy(() -> Layout.read(twice))
                .hasMessageContainingAll("a.csv, line 3", "\"wait\" is already on line 2");
        Path words = Files.writeString(folder.resolve("b.csv"), "event,x,y\nwait,left,2\n");
        assertThatThrownBy(() -> Layout.read(words))
                .hasMessageContaining("line 2, column \"x\": \"left\" is not a number");
        assertThatThrownBy(() -> Layout.of(new EventPosition("a", 0, 0), new EventPosition("a", 1, 1)))
                .hasMessageContaining("\"a\" twice");
    }

    @Test
    void whatLooksWrongIsWarnedOf() {
        Layout layout = Layout.of(
                new EventPosition("wiat", 5, 5), new EventPosition("care", 5, 5), new EventPosition("depart", 500, 5));
        List<String> warnings = Animation.animateActivityLog(
                        LOG, layout, AnimationOptions.defaults().canvas(canvas -> canvas.axes(100, 100)))
                .warnings();
        assertThat(String.join("\n", warnings))
                .contains(
                        "no position for \"wait\"",
                        "\"wiat\" is not in the log. Did you mean \"wait\"?",
                        "same spot",
                        "\"depart\" at (500, 5) is off the canvas",
                        "highest seen");
    }

    @Test
    void aQueueThatGrowsOverAnotherStageIsWarnedOf() {
        Layout layout = Layout.of(new EventPosition("wait", 50, 0), new EventPosition("arrival", 30, 0));
        String[] rows = {"1 0 arrive", "1 0 q:wait", "2 0 arrive", "2 0 q:wait", "3 0 arrive", "3 0 q:wait"};
        assertThat(Animation.animateActivityLog(Logs.of(rows), layout, AnimationOptions.defaults())
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"wait\" grows over \"arrival\"");
        assertThat(Animation.animateActivityLog(Logs.of(Arrays.copyOf(rows, 4)), layout, AnimationOptions.defaults())
                        .warnings())
                .isEmpty();
    }

    @Test
    void optionsComeFromAFileAndBadOnesAreNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("options.json"), "{\"gap\": 4, \"capacity\": {\"n_beds\": 1}}");
        AnimationOptions options = AnimationOptions.defaults().load(file);
        assertThat(SnapshotsTest.csv(LOG, CLEAN, options.set("from", "3"))).contains("3,1,care,1040.25,-3,");
        EventLog two = Logs.of("1 0 arrive", "1 2 u:care 2", "1 5 depart", "2 0 arrive", "2 2 u:care 1");
        assertThat(SnapshotsTest.csv(two, CLEAN, options.set("from", "3"))).contains("3,1,care,1036.25,-3,");
        assertThat(Animation.animateActivityLog(two, CLEAN, options).warnings())
                .anyMatch(warning -> warning.contains("given as 1, but the log has 2"));
        Files.writeString(file, "{\n\"row_gpa\": 4}");
        assertThatThrownBy(() -> options.load(file)).hasMessageContainingAll("line 2", "Did you mean \"row-gap\"?");
        assertThatThrownBy(() -> options.look(look -> look.textColour("red;}")))
                .hasMessageContaining("must be a colour");
        assertThatThrownBy(() -> options.capacity("beds", 1_000_001)).hasMessageContaining("1,000,000");
    }

    @Test
    void aFloorPlanMustBeAnImageOfAModestSize() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.png"), "words");
        AnimationOptions options = AnimationOptions.defaults().canvas(canvas -> canvas.background(file));
        assertThatThrownBy(() -> Animation.animateActivityLog(LOG, CLEAN, options))
                .hasMessageContaining("is not a PNG");
        Files.write(file, new byte[26 << 20]);
        assertThatThrownBy(() -> Animation.animateActivityLog(LOG, CLEAN, options))
                .hasMessageContaining("limit of 25 MB");
        assertThat(Animation.animateActivityLog(LOG, CLEAN, options.set("background", "https://plans.invalid/a.png"))
                        .toHtml())
                .contains("\"background\":\"https://plans.invalid/a.png\"");
    }

    @Test
    void anAutomaticLayoutPutsAQueueBesideItsUnitsInTheOrderOfTheFlow() {
        Map<String, EventPosition> at = Layout.automatic(AnimationOptions.defaults(), LOG).positions().stream()
                .collect(Collectors.toMap(EventPosition::event, position -> position));
        assertThat(Stream.of("arrival", "wait", "care", "depart")
                        .map(event -> at.get(event).x()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(at.get("wait").y()).isEqualTo(at.get("care").y());
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout.csv", "layout.json"})
    void corridorsDoorsAndOffsetsReadBackEqual(String name) {
        Layout plain = Layout.of(
                new EventPosition("a", 1, 2)
                        .door(3, -4.5)
                        .gaps(5, 6)
                        .dots(true)
                        .flipIcons(false)
                        .labelOffset(7, 8)
                        .resourceOffset(9, 0),
                new EventPosition("b", 0, 0).showResources(false));
        Layout layout = plain.corridor(0, 0, 10, 0, 10, 5.5).corridor(1, 1, 2, 2);
        layout.write(folder.resolve(name));
        assertThat(Layout.read(folder.resolve(name))).isEqualTo(layout).isNotEqualTo(plain);
    }

    @Test
    void aLayoutWithNoneOfThoseIsWrittenInTheFirstFormat() throws IOException {
        CLEAN.write(folder.resolve("layout.csv"));
        assertThat(Files.readAllLines(folder.resolve("layout.csv")).get(0))
                .isEqualTo("event,x,y,label,resource,icon,wrap,direction");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            corridor | ,1,2,hall | "hall" has one point
            door_x   | a,1,2,5   | a door needs both door_x and door_y
            gap      | a,1,2,0   | it must be above 0
            dots     | a,1,2,few | "few" is neither true nor false
            """)
    void aBadDetailIsNamedByItsLineAndColumn(String column, String row, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "event,x,y," + column + "\n" + row + "\n");
        assertThatThrownBy(() -> Layout.read(file))
                .hasMessageContaining("a.csv, line 2, column \"" + column + "\": " + cause);
    }

    @Test
    void badCorridorsAndIconsAreRefused() {
        assertThatThrownBy(() -> CLEAN.corridor(1, 2, 3)).hasMessageContaining("a y for each x");
        assertThatThrownBy(() -> CLEAN.corridor(1, 2)).hasMessageContaining("at least two points");
        assertThatThrownBy(() -> Animation.animateActivityLog(
                                LOG, AnimationOptions.defaults().set("icons", "absent.png"))
                        .toHtml())
                .hasMessageContaining("absent.png");
    }
}
