package io.flowreel.files.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssetsTest {
    @Test
    void aScriptHasEachModuleOnceAndAfterThoseThatItImports() {
        Map<String, String> files = Map.of(
                "js/main.js", "import { b } from \"./view/b.js\";\nimport {\n  a,\n} from \"./data/a.js\";\n\n  b(a);",
                "js/view/b.js", "import { a } from \"../data/a.js\";\n/** Adds. */\nexport const b = (x) => x + a;",
                "js/data/a.js", "// One.\nexport const a = 1;");
        var assets = new Assets(
                "js/", name -> new ByteArrayInputStream(files.get(name).getBytes(UTF_8)));

        assertThat(assets.script("main.js")).isEqualTo("const a = 1;\nconst b = (x) => x + a;\nb(a);");
    }
}
