/** Chooses what {@code --coverage} counts in a file, by Istanbul's rules, and holds the counts. */
@NullMarked
package org.ellipsisjs.testrunner.coverage;

import org.jspecify.annotations.NullMarked;
