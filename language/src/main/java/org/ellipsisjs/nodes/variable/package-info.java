/** Variables: typed frame slots, captured environments and globals. */
@NullMarked
package org.ellipsisjs.nodes.variable;

import org.jspecify.annotations.NullMarked;
