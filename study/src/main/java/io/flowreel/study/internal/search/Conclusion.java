package io.flowreel.study.internal.search;

import java.util.List;
import java.util.Optional;

/**
 * How a search ended.
 *
 * @param close the choices that might be better than the answer, but were too close to call
 * @param complete whether every choice that could be better was tried
 * @param stopped whether it ended early, so that the answer is only the best so far
 */
public record Conclusion(Optional<Candidate> answer, List<Candidate> close, boolean complete, boolean stopped) {}
