package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.testing.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A hospital's extract through the commands. */
class ExtractCommandsTest {
    private static final String STAYS = """
            spell_id,surname,ward,start,end
            SP-771,Okonkwo,Elm,01/02/2024 09:00,01/02/2024 10:00
            SP-772,Lindqvist,Elm,02/02/2024 09:00,02/02/2024 11:00
            SP-773,Ferreira,Elm,03/02/2024 09:00,=1+1
            """;

    @TempDir
    Path folder;

    private Path stays() throws IOException {
        return Files.writeString(folder.resolve("stays.csv"), STAYS);
    }

    @Test
    void aRefusalEndsInACommandThatWorksAndTheReportAccountsForEveryRow() throws IOException {
        Path out = folder.resolve("out");
        Commands refused = run("report", stays(), "--out", out);
        refused.refused("01/02/2024");
        String command = refused.err().strip().replaceFirst("(?s).*\n  flowreel ", "");
        assertThat(command).endsWith("--date-format dmy");

        assertThat(run((Object[]) command.split(" ")).done().out()).contains("90 min", "left-out.csv");
        assertThat(Files.readAllLines(out.resolve("left-out.csv")))
                .satisfiesExactly(
                        header -> assertThat(header).isEqualTo("file,line,column,reason"),
                        row -> assertThat(row).startsWith("stays.csv,4,end,\"\"\"=1+1\"\" is not"));
        assertThat(out.resolve("index.html")).content().contains("How the file was read", "1 row is in no figure");
        run("report", stays(), "--out", out, "--date-format", "dmy", "--strict").refused("line 4, column \"end\"");
    }

    @Test
    void aFlagBeatsASavedReading() throws IOException {
        Path reading = folder.resolve("reading.json");
        run("check", stays(), "--date-format", "dmy", "--save-reading", reading).done();
        assertThat(run("check", stays(), "--reading", reading).done().out()).contains("2024-02-01T09:00");
        assertThat(run("check", stays(), "--reading", reading, "--date-format", "mdy")
                        .done()
                        .out())
                .contains("2024-01-02T09:00");
        run("check", stays(), "--date-format", "dmy", "--save-reading", stays()).refused("is also being read");
    }

    @Test
    void aPageHoldsNoColumnThatItDoesNotShowAndNoIdOnceAnonymised() throws IOException {
        Path page = folder.resolve("run.html");
        run("animate", stays(), "--date-format", "dmy", "-o", page).done();
        assertThat(Pages.unpacked(page)).contains("SP-771", "Elm").doesNotContain("Okonkwo");
        run("animate", stays(), "--date-format", "dmy", "-o", page, "--anonymise")
                .done();
        assertThat(Pages.unpacked(page)).contains("Elm").doesNotContain("SP-77");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReportThatIsWrittenAgainStaysPrivate() throws IOException {
        Path out = folder.resolve("out");
        run("report", stays(), "--date-format", "dmy", "--out", out).done();
        Files.setPosixFilePermissions(out.resolve("index.html"), PosixFilePermissions.fromString("rw-------"));
        run("report", stays(), "--date-format", "dmy", "--out", out).done();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out.resolve("index.html"))))
                .isEqualTo("rw-------");
    }
}
