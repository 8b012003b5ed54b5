/**
 * A backtracking matcher over UTF-16 code units. A tree of terms is lowered to a program, which is
 * interpreted here or compiled by {@code regexp.bytecode}. Neither changes once it is made, so
 * threads share them.
 */
@NullMarked
package org.ellipsisjs.runtime.regexp.backtrack;

import org.jspecify.annotations.NullMarked;
