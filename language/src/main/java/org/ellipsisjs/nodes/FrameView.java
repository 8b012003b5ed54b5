package org.ellipsisjs.nodes;

import com.oracle.truffle.api.frame.MaterializedFrame;
import org.ellipsisjs.runtime.export.VariablesScope;

/** Shows tools the variables that some code can see. Nothing is computed until one asks. */
public interface FrameView {
  VariablesScope variablesIn(MaterializedFrame frame);
}
