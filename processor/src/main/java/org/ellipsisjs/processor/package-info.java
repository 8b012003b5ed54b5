/**
 * The annotation processor that turns {@code @Builtin} declarations into plain code, so that
 * start-up needs no reflection and loads no class for an unused built-in. It uses only the JDK and
 * knows the language's types by name.
 */
package org.ellipsisjs.processor;
