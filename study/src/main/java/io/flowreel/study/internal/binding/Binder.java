package io.flowreel.study.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.flowreel.core.Variate;
import io.flowreel.core.internal.distributions.Term;
import io.flowreel.core.internal.trials.Scalars;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes records and collections from trees. It reads no Jackson annotations, so nothing in a file can choose a class.
 * Each has its own mapper, made when it is first needed, which would otherwise keep every model's classes loaded.
 */
public final class Binder {
    private @Nullable ObjectMapper mapper;

    /**
     * The value of a tree that has a name.
     *
     * @param refusal makes the error, from the name of the part that is at fault and the cause
     */
    public @Nullable Object bind(
            JsonNode tree, JavaType type, String name, BiFunction<String, String, InputException> refusal) {
        try {
            return mapper().treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            String part = name;
            if (e instanceof JsonMappingException inside) {
                for (JsonMappingException.Reference step : inside.getPath()) {
                    part = Trees.path(
                            part,
                            step.getFieldName() != null ? step.getFieldName() : Integer.toString(step.getIndex() + 1));
                }
            }
            String subject = part.isEmpty() ? type.getRawClass().getSimpleName() : "Parameter " + part;
            throw refusal.apply(
                    part,
                    e.getOriginalMessage().startsWith("Missing creator property")
                            ? subject + " needs a value."
                            : subject + " is refused: "
                                    + (e.getCause() == null
                                            ? e.getOriginalMessage()
                                            : e.getCause().getMessage()));
        }
    }

    private synchronized ObjectMapper mapper() {
        if (mapper == null) {
            mapper = JsonMapper.builder()
                    .annotationIntrospector(new HeldTypes())
                    .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))
                    .build();
        }
        return mapper;
    }

    /** Chooses {@link Held} for every type whose value is held whole in a leaf. */
    private static final class HeldTypes extends NopAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable Object findDeserializer(Annotated part) {
            JavaType type = part.getType();
            if (type == null) {
                return null;
            }
            return switch (Kind.of(type)) {
                case RECORD, LIST, MAP -> null;
                case SCALAR -> type.isEnumType() ? new Held(type) : null;
                default -> new Held(type);
            };
        }
    }

    private static final class Held extends JsonDeserializer<Object> {
        private final JavaType type;

        Held(JavaType type) {
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser tree, DeserializationContext context) throws IOException {
            try {
                if (tree.isExpectedStartArrayToken()) {
                    return Rotas.of(List.of(context.readValue(tree, Shift[].class)));
                } else if (tree.hasToken(JsonToken.VALUE_STRING)) { // an enum that is a map's key
                    return Scalars.parse("", type.getRawClass(), tree.getText());
                } else if (tree.getEmbeddedObject() instanceof Term term) {
                    term.law(); // says what is lacking, where its text would only be malformed
                    return Variate.parse(term.toString());
                }
                return tree.getEmbeddedObject();
            } catch (IllegalArgumentException e) {
                throw JsonMappingException.from(tree, e.getMessage(), e);
            }
        }
    }
}
