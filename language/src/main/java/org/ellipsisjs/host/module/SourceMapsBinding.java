package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** The part of {@code binding:modules} that is behind {@code module.findSourceMap}. */
final class SourceMapsBinding {
  private SourceMapsBinding() {}

  static void install(HostBinding binding) {
    binding.function("readSourceMap", call -> read(call.string(0)));
    binding.function("locateSource", call -> urlOf(call.string(0), call.string(1)));
    binding.function("indexSourceMap", call -> index(call.value(0)));
  }

  /** The map, and the folder that it is in. As in a trace, one that cannot be read is absent. */
  private static @Nullable List<Object> read(String pathOrUrl) {
    try {
      String path =
          pathOrUrl.startsWith("file:") ? FileSpecifier.parse(pathOrUrl, "").path() : pathOrUrl;
      SourceMapLink link = SourceMapLink.in(SourceFiles.read(path));
      if (link == null) {
        return null;
      }
      TruffleFile code = SourceFiles.file(path);
      TruffleFile map =
          link.isInline() ? code : SourceMaps.locate(SourceFiles.folderOf(code), link.path());
      String json = link.isInline() ? link.inlineText() : SourceFiles.read(map.getPath());
      return List.of(SourceFiles.parseJson(json, path), SourceFiles.folderOf(map).getPath());
    } catch (JsException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  private static String urlOf(String folder, String source) {
    return source.matches("[a-z][\\w+.-]+:.*")
        ? source
        : FileSpecifier.urlOf(SourceMaps.locate(SourceFiles.file(folder), source).toUri());
  }

  private static @Nullable Object index(Object payload) {
    try {
      SourceMapIndex index = new SourceMapIndex(payload);
      return NativeClosure.create(
          "find", 2, call -> HostValues.of(entryOf(index, new BindingCall(call))));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private static @Nullable List<@Nullable Object> entryOf(SourceMapIndex index, BindingCall call) {
    Map.Entry<Long, SourceMapIndex.Segment> found = index.entryAt(call.integer(0), call.integer(1));
    SourceMapIndex.OriginalFile file = found == null ? null : found.getValue().file();
    if (found == null || file == null) {
      return null;
    }
    long start = found.getKey();
    SourceMapIndex.Segment segment = found.getValue();
    return Arrays.asList(
        (int) (start >> Integer.SIZE),
        (int) start,
        file.url(),
        segment.line(),
        segment.column(),
        segment.name());
  }
}
