/** Reads the syntax that has a meaning at run time, and makes JavaScript trees of it. */
@NullMarked
package org.ellipsisjs.typescript.grammar;

import org.jspecify.annotations.NullMarked;
