package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.interop.InteropLibrary;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.realm.SharedState;

/** A site that sends interop messages and imports their results. */
abstract class ForeignNode extends JsNode {
  @Child InteropLibrary interop = InteropLibrary.getFactory().createDispatched(CacheLimits.CALLEES);
  @Child ImportNode imported = ImportNodeGen.create();

  /** Whether any type can be direct. With Graal none is, and the test folds away. */
  final boolean mayBeDirect = SharedState.get(null).foreignTypes().isDirect();

  final boolean isDirect(ForeignObject object) {
    return mayBeDirect && object.type.isDirect;
  }
}
