/** The state behind {@code process}, and the steps that end a program. */
@NullMarked
package org.ellipsisjs.host.process;

import org.jspecify.annotations.NullMarked;
