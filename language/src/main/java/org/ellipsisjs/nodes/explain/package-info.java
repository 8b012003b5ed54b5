/**
 * Nodes that record for {@code --explain} what the nodes inside them did. None of them is created
 * while the option is off.
 */
@NullMarked
package org.ellipsisjs.nodes.explain;

import org.jspecify.annotations.NullMarked;
