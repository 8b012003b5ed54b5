/** Files, standard input and facts about the machine, as far as the context has access. */
@NullMarked
package org.ellipsisjs.host.system;

import org.jspecify.annotations.NullMarked;
