/**
 * What can be wrong with a model, and what is said then: bad arguments, runaways, exceptions, deadlocks and warnings.
 */
@NullMarked
package io.flowreel.core.internal.faults;

import org.jspecify.annotations.NullMarked;
