/** Files, standard input and facts about the machine, as far as the context has access. */
@NullMarked
package org.ellipsisjs.node.system;

import org.jspecify.annotations.NullMarked;
