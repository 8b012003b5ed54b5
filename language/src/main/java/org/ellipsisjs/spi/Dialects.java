package org.ellipsisjs.spi;

import java.util.List;
import org.ellipsisjs.runtime.realm.Dialect;

/** The service of the extension that lets {@code javax.script} run old scripts. */
public interface Dialects {
  /** A new one, for one engine. */
  Dialect create(boolean exact);

  /** The names of other engines that the standard factory answers to. */
  List<String> aliases();
}
