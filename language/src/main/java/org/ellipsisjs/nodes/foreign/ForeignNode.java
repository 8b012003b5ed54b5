package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.interop.InteropLibrary;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;

/** A site that sends interop messages and imports their results. */
abstract class ForeignNode extends JsNode {
  @Child InteropLibrary interop = InteropLibrary.getFactory().createDispatched(CacheLimits.CALLEES);
  @Child ImportNode imported = ImportNodeGen.create();
}
