package org.ellipsisjs.web.url;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.host.bytes.PercentEncodeSet;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:url} */
public final class UrlBinding {
  private UrlBinding() {}

  public static void install(HostBinding binding) {
    binding.function("parse", UrlBinding::parse);
    binding.function(
        "set",
        call -> {
          Url url = call.opaque(0, Url.class);
          url.set(call.string(1), call.string(2));
          return parts(url);
        });
    binding.function(
        "domainToAscii",
        call -> Objects.requireNonNullElse(HostParser.parse(call.string(0), true), ""));
    binding.function("domainToUnicode", call -> HostParser.toUnicode(call.string(0)));
    binding.function("percentDecode", call -> PercentEncodeSet.decodeToBytes(call.string(0)));
    binding.function("formEncode", call -> PercentEncodeSet.FORM.encode(call.string(0)));
    binding.function("formParse", call -> formPairs(call.string(0)));
  }

  private static @Nullable Object parse(BindingCall call) {
    Url base = call.has(1) ? Url.parse(call.string(1), null) : null;
    Url url = call.has(1) && base == null ? null : Url.parse(call.string(0), base);
    return url == null ? null : parts(url);
  }

  private static Map<String, Object> parts(Url url) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("record", HostValues.opaque(url));
    parts.put("href", url.href());
    parts.put("origin", url.origin());
    parts.put("protocol", url.protocol());
    parts.put("username", url.username);
    parts.put("password", url.password);
    parts.put("host", url.host());
    parts.put("hostname", url.hostname());
    parts.put("port", url.port == Url.NO_PORT ? "" : Integer.toString(url.port));
    parts.put("pathname", url.pathname());
    parts.put("search", url.search());
    parts.put("hash", url.hash());
    return parts;
  }

  /** https://url.spec.whatwg.org/#urlencoded-parsing */
  private static List<List<String>> formPairs(String text) {
    List<List<String>> pairs = new ArrayList<>();
    for (String pair : text.replace('+', ' ').split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] halves = pair.split("=", 2);
        String value = halves.length == 2 ? PercentEncodeSet.decode(halves[1]) : "";
        pairs.add(List.of(PercentEncodeSet.decode(halves[0]), value));
      }
    }
    return pairs;
  }
}
