package io.flowreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.cli.internal.commands.Root;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command line, run in this process. */
record Commands(int status, String out, String err) {
    static Commands run(Object... args) {
        return withInput("", args);
    }

    static Commands withInput(String input, Object... args) {
        return with(input, address -> {}, args);
    }

    static Commands with(String input, Terminal.Viewer viewer, Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        var terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err, true), false);
        int status = Root.execute(
                terminal, viewer, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Commands(status, out.toString(), err.toString());
    }

    Commands done() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void refused(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
    }
}
