/** Runs scenarios for the page that lets people try the numbers: a whole grid at once, or each as it is asked for. */
@NullMarked
package io.flowreel.study.internal.exploring;

import org.jspecify.annotations.NullMarked;
