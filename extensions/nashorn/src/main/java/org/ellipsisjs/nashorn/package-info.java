/** Lets {@code javax.script} run scripts that were written for Nashorn or Rhino. */
@NullMarked
package org.ellipsisjs.nashorn;

import org.jspecify.annotations.NullMarked;
