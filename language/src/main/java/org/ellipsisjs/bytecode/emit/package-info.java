/**
 * Writes a JVM method for a program, in one pass that also inlines callees. It follows what is
 * known of each register, and takes the shortcuts that the profile suggests.
 */
@NullMarked
package org.ellipsisjs.bytecode.emit;

import org.jspecify.annotations.NullMarked;
