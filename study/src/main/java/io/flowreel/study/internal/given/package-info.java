/** Values as users give them, in text, documents and sheets, each with its place. It knows nothing of models. */
@NullMarked
package io.flowreel.study.internal.given;

import org.jspecify.annotations.NullMarked;
