package org.ellipsisjs.host.console;

import java.util.List;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.spi.HostBinding;

/** {@code binding:inspect} */
public final class InspectBinding {
  private InspectBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "inspect",
        call ->
            Inspector.inspect(
                call.value(0), InspectOptions.defaults().overriddenBy(call.value(1))));
    binding.function(
        "format", call -> Format.of(call.arguments().from(0), InspectOptions.defaults()));
    binding.function(
        "formatWithOptions",
        call ->
            Format.of(
                call.arguments().from(1), InspectOptions.defaults().overriddenBy(call.value(0))));
    binding.function("defaultOptions", call -> InspectOptions.defaultsObject());
    binding.function("kindOf", call -> ValueKinds.of(call.value(0)));
    binding.function("widthOf", call -> TextWidth.of(call.string(0)));
    binding.function("namedKeys", call -> namedKeys(call.object(0)));
  }

  private static List<Object> namedKeys(JsObject object) {
    return object.storedNamedKeys().stream()
        .filter(key -> Operations.isOwnEnumerable(object, key))
        .toList();
  }
}
