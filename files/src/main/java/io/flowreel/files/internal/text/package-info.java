/** Numbers, names and JSON as text, the same on every JDK and in every locale. Nothing here touches a file. */
@NullMarked
package io.flowreel.files.internal.text;

import org.jspecify.annotations.NullMarked;
