package org.ellipsisjs.test262host;

import org.ellipsisjs.spi.ConformanceHost;
import org.ellipsisjs.spi.Extension;
import org.jspecify.annotations.Nullable;

/** Serves the option {@code ellipsis.test262}. */
public final class Test262Extension implements Extension {
  @Override
  public <T> @Nullable T service(Class<T> type) {
    return type == ConformanceHost.class ? type.cast((ConformanceHost) Test262Host::install) : null;
  }
}
