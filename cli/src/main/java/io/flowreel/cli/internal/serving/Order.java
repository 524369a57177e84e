package io.flowreel.cli.internal.serving;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.flowreel.study.internal.exploring.LiveStudy;

/**
 * What the worker is asked to do, as a line of JSON.
 *
 * @param load changes whenever the model is to be loaded afresh
 */
record Order(long id, int load, Wish wish) {
    /** What a page asks for. */
    record Wish(LiveStudy.Choice choice, boolean arranging) {}

    static final ObjectMapper JSON = JsonMapper.builder().build();
}
