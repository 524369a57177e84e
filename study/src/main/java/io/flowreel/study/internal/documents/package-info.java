/** The files of parameters, scenarios and records: what their rows and keys mean, and writing them. */
@NullMarked
package io.flowreel.study.internal.documents;

import org.jspecify.annotations.NullMarked;
