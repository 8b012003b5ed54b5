/** The test runner behind {@code ellipsis test}. It is JavaScript, on {@code node}. */
@NullMarked
package org.ellipsisjs.testrunner;

import org.jspecify.annotations.NullMarked;
