package org.ellipsisjs.engine;

import com.oracle.truffle.api.source.Source;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ellipsisjs.translate.TranslationUnit;

/**
 * Parsed files, so that the contexts of an engine share a module's code, compiled code included.
 */
final class SourceCache {
  private record Key(String path, Object goal) {}

  private record Entry(Source source, TranslationUnit unit) {}

  private final Map<Key, SoftReference<Entry>> entries = new ConcurrentHashMap<>();

  /** Only the latest text of each file is kept. The goal says how the text is parsed. */
  TranslationUnit get(Source source, Object goal, Supplier<TranslationUnit> parse) {
    if (source.getPath() == null) {
      return parse.get();
    }
    Key key = new Key(source.getPath(), goal);
    SoftReference<Entry> reference = entries.get(key);
    Entry entry = reference == null ? null : reference.get();
    if (entry == null || !entry.source.equals(source)) {
      entry = new Entry(source, parse.get());
      entries.put(key, new SoftReference<>(entry));
    }
    return entry.unit;
  }
}
