/** What every self-contained HTML page is made with. What is on a page belongs to the module that makes it. */
@NullMarked
package io.flowreel.files.internal.pages;

import org.jspecify.annotations.NullMarked;
