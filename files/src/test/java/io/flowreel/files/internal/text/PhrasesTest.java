package io.flowreel.files.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PhrasesTest {
    private static final List<String> WORDS =
            List.of("in\\visits.csv", "My data\\", "wait <= 15", "a=1,2", "the \"big\" one");

    @Test
    void aCommandIsQuotedForTheShellThatWillReadIt() {
        assertThat(Phrases.asArguments(WORDS, true))
                .isEqualTo("in\\visits.csv \"My data\\\\\" \"wait <= 15\" \"a=1,2\" \"the \"\"big\"\" one\"");
        assertThat(Phrases.asArguments(WORDS, false))
                .isEqualTo("'in\\visits.csv' 'My data\\' \"wait <= 15\" a=1,2 'the \"big\" one'");
    }
}
