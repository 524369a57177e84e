package io.flowreel.terminal.internal.models;

import java.util.Map;

/**
 * What a model's source compiled to.
 *
 * @param beside the source of each class that is not from the model's own file, as a path from its folder
 */
record Compiled(Map<String, byte[]> classes, Map<String, String> beside) {}
