/** Sequencing, branches, loops, jumps and exceptions. */
@NullMarked
package org.ellipsisjs.nodes.control;

import org.jspecify.annotations.NullMarked;
