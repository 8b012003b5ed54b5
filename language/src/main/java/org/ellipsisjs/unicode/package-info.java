/**
 * What the language needs of Unicode, from tables that the build makes of ICU4J's data. So no
 * result depends on the JDK. It uses nothing else, and any package may use it.
 */
@NullMarked
package org.ellipsisjs.unicode;

import org.jspecify.annotations.NullMarked;
