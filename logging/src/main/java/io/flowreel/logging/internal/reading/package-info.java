/** Reading a source from end to end, and what is done to a log of any shape afterwards. */
@NullMarked
package io.flowreel.logging.internal.reading;

import org.jspecify.annotations.NullMarked;
