/** Child processes, signals, and what the launcher knows of this process. */
@NullMarked
package org.ellipsisjs.node.process;

import org.jspecify.annotations.NullMarked;
