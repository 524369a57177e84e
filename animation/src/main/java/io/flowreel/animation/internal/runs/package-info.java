/** One run as any picture sees it, from a log or from a table of snapshots. No position is worked out here. */
@NullMarked
package io.flowreel.animation.internal.runs;

import org.jspecify.annotations.NullMarked;
