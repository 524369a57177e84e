/** What a model file says, and how it is read, checked, written and run. Nothing here knows of data. */
@NullMarked
package io.flowreel.fitting.internal.models;

import org.jspecify.annotations.NullMarked;
