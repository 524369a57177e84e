/** The sections of the report. Not part of the API. */
@NullMarked
package io.flowreel.report.internal;

import org.jspecify.annotations.NullMarked;
