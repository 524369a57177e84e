package io.flowreel.animation.internal.runs;

import io.flowreel.logging.internal.vocabulary.Role;

/**
 * Someone at an event in a snapshot; or, with no entity, a unit that is out of service.
 *
 * @param rank the place in a queue or the number of a unit; 0 for anything else
 * @param row the row of the log or table that this comes from
 */
public record Presence(String entity, String event, Role role, double since, int rank, String pool, int row) {}
