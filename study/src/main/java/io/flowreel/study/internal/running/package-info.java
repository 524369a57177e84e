/** The one runner of scenarios: what is run, where, and the files that it leaves. */
@NullMarked
package io.flowreel.study.internal.running;

import org.jspecify.annotations.NullMarked;
