package io.flowreel.study.internal.documents;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Leaves;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.binding.Trees;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.given.Document;
import io.flowreel.study.internal.given.Given;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes parameters so that reading them over the values that they started from gives the same ones. All text is in quotes. */
public final class YamlOutput {
    private interface Body {
        void writeTo(YamlOutput out) throws IOException;
    }

    /** The default leaves bare some keys that would come back changed, such as one with a line break of Unicode's. */
    private static final class OnlyWordsBare extends StringQuotingChecker.Default {
        private static final long serialVersionUID = 1L;
        private static final Pattern WORDS = Pattern.compile("[\\w .,=-]+");

        @Override
        public boolean needToQuoteName(String name) {
            return super.needToQuoteName(name) || !WORDS.matcher(name).matches();
        }
    }

    private final JsonGenerator yaml;
    private final List<String> leftOut = new ArrayList<>();

    private YamlOutput(JsonGenerator yaml) {
        this.yaml = yaml;
    }

    public static void parameters(Draft draft, Path file) {
        write(file, "Parameters of " + title(draft), out -> out.parts(draft.now, draft.start, draft.now.keys()));
    }

    /** Each scenario with the components in which it differs from the shared ones. */
    public static void scenarios(Draft shared, Map<String, Draft> scenarios, Path file) {
        write(file, "Scenarios of " + title(shared) + ", as changes to the parameters that they share", out -> {
            out.yaml.writeStartObject();
            for (Map.Entry<String, Draft> scenario : scenarios.entrySet()) {
                Slot model = scenario.getValue().now;
                out.yaml.writeFieldName(scenario.getKey().isEmpty() ? title(shared) : scenario.getKey());
                out.changes(model, shared.now);
            }
            out.yaml.writeEndObject();
        });
    }

    private static String title(Draft draft) {
        return draft.now.type().getRawClass().getSimpleName();
    }

    private static void write(Path file, String heading, Body body) {
        if (!Document.isYaml(file)) {
            throw Given.refuse("", file + " would be written as YAML, so its name must end in .yaml.");
        }
        YAMLFactory factory = YAMLFactory.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .disable(YAMLGenerator.Feature.SPLIT_LINES)
                .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                .stringQuotingChecker(new OnlyWordsBare())
                .build();
        AtomicFiles.writeText(file, text -> {
            var document = new StringWriter();
            var out = new YamlOutput(factory.createGenerator(document));
            body.writeTo(out);
            out.yaml.close();
            text.write("# " + heading + "\n");
            if (!out.leftOut.isEmpty()) {
                List<String> names =
                        out.leftOut.stream().distinct().map(Phrases::quoted).toList();
                text.write("# Left out, since they were made in Java: " + Phrases.listed(names, 20) + "\n");
            }
            text.write(document.toString());
        });
    }

    /** Only what differs, down to the single values of records. */
    private void changes(Slot record, Slot before) throws IOException {
        yaml.writeStartObject();
        for (String key : record.keys()) {
            Slot part = record.part(key);
            Slot was = before.part(key);
            if (Trees.same(part.tree(), was.tree())) {
                continue;
            }
            if (Kind.of(part.type()) == Kind.RECORD
                    && part.tree().isObject()
                    && was.tree().isObject()) {
                yaml.writeFieldName(key);
                changes(part, was);
            } else {
                field(key, part, was);
            }
        }
        yaml.writeEndObject();
    }

    private void parts(Slot slot, Slot before, List<String> keys) throws IOException {
        yaml.writeStartObject();
        for (String key : keys) {
            field(key, slot.part(key), before.part(key));
        }
        if (Kind.of(slot.type()) == Kind.MAP) {
            for (String gone : before.keys()) {
                if (!slot.tree().has(gone)) {
                    yaml.writeNullField(gone);
                }
            }
        }
        yaml.writeEndObject();
    }

    private void field(String key, Slot slot, Slot before) throws IOException {
        if (isMadeInJava(slot)) {
            leftOut.add(slot.name());
        } else if (!slot.tree().isMissingNode()) {
            yaml.writeFieldName(key);
            value(slot, before);
        }
    }

    private void value(Slot slot, Slot before) throws IOException {
        JsonNode tree = slot.tree();
        Kind kind = Kind.of(slot.type());
        if (tree.isNull()) {
            yaml.writeNull();
        } else if (kind == Kind.ROTA) {
            yaml.writeString(Rotas.text(slot));
        } else if (tree.isObject()) {
            parts(slot, kind == Kind.RECORD ? before.orDefaults() : before, slot.keys());
        } else if (tree.isArray()) {
            list(slot, before);
        } else if (tree.isBoolean()) {
            yaml.writeBoolean(tree.booleanValue());
        } else if (tree.isNumber()) {
            yaml.writeNumber(Leaves.text(tree).replace("Infinity", ".inf").replace("NaN", ".nan"));
        } else {
            yaml.writeString(Leaves.text(tree));
        }
    }

    /** A list replaces the one before. Where that would lose what a file cannot hold, its items are changed by number. */
    private void list(Slot list, Slot before) throws IOException {
        if (holdsJava(list)
                && (list.tree().size() == before.tree().size()
                        || list.keys().stream().map(list::part).anyMatch(YamlOutput::isMadeInJava))) {
            parts(list, before, list.keys());
            return;
        }
        yaml.writeStartArray();
        for (String key : list.keys()) {
            value(list.part(key), list.newPart(key));
        }
        yaml.writeEndArray();
    }

    private static boolean isMadeInJava(Slot slot) {
        return Kind.of(slot.type()) == Kind.OPAQUE;
    }

    private static boolean holdsJava(Slot slot) {
        return isMadeInJava(slot)
                || (Kind.of(slot.type()) != Kind.ROTA
                        && slot.tree().isContainerNode()
                        && slot.keys().stream().map(slot::part).anyMatch(YamlOutput::holdsJava));
    }
}
