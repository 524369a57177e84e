/** The sections of the page: a class for each, which turns the content into markup. */
@NullMarked
package io.flowreel.report.internal.sections;

import org.jspecify.annotations.NullMarked;
