/** What the public classes of any module need, to keep internal types and exceptions out of their API. */
@NullMarked
package io.flowreel.logging.internal.api;

import org.jspecify.annotations.NullMarked;
