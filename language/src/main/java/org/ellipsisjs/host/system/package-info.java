/** Paths as the operating system resolves them. */
@NullMarked
package org.ellipsisjs.host.system;

import org.jspecify.annotations.NullMarked;
