/**
 * The API for Java programs: {@link org.ellipsisjs.Script} loads JavaScript once and calls it from
 * any thread. It is built on {@code org.graalvm.polyglot}. Every other package is internal.
 */
@NullMarked
package org.ellipsisjs;

import org.jspecify.annotations.NullMarked;
