/** Trials on an Apache Spark cluster. */
@NullMarked
package io.flowreel.spark;

import org.jspecify.annotations.NullMarked;
