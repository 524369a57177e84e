package io.flowreel.study.internal.given;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/** Jackson's parser of YAML, which by itself does not show the anchor of a plain value. */
final class YamlEvents extends YAMLParser {
    private YamlEvents(IOContext context, LoaderOptions options, Reader in) {
        super(context, 0, Feature.EMPTY_STRING_AS_NULL.getMask(), options, null, in);
    }

    static YAMLParser open(String text) throws IOException {
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE); // the caller has limited the text
        return new YAMLFactory() {
            private static final long serialVersionUID = 1L;

            @Override
            protected YAMLParser _createParser(Reader in, IOContext context) {
                return new YamlEvents(context, options, in);
            }
        }.createParser(text);
    }

    /** The anchor that the current value has, or that an alias names. */
    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
    }
}
