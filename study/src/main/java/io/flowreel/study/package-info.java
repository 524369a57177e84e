/** Running a model for a purpose: its parameters, its scenarios, and the tables that it reads. */
@NullMarked
package io.flowreel.study;

import org.jspecify.annotations.NullMarked;
