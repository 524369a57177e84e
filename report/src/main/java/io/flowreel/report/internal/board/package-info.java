/** What the page that lets people try the numbers is given. Its board.js describes the same records. */
@NullMarked
package io.flowreel.report.internal.board;

import org.jspecify.annotations.NullMarked;
