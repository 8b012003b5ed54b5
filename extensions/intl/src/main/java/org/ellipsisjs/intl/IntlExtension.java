package org.ellipsisjs.intl;

import java.util.List;
import org.ellipsisjs.intl.calendar.TemporalData;
import org.ellipsisjs.intl.date.LocalZoneNames;
import org.ellipsisjs.runtime.builtin.BuiltinRegistry;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.ZoneNames;
import org.ellipsisjs.temporal.calendar.InternationalData;
import org.jspecify.annotations.Nullable;

/** {@code Intl}, and the methods of the language that ECMA-402 defines anew. */
public final class IntlExtension implements Extension {
  @Override
  public List<Global> globals() {
    return List.of(Global.intrinsic("Intl"));
  }

  @Override
  public BuiltinRegistry builtins() {
    return new GeneratedRegistry();
  }

  @Override
  public <T> @Nullable T service(Class<T> type) {
    if (type == ZoneNames.class) {
      return type.cast(new LocalZoneNames());
    }
    return type == InternationalData.class ? type.cast(TemporalData.INSTANCE) : null;
  }

  /** It replaces Temporal's {@code toLocaleString} methods. */
  @Override
  public boolean amendsOthers() {
    return true;
  }
}
