package org.ellipsisjs.host.module;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.error.SourceMapping;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * An agent's source maps. Each is read when a trace first passes through its code. As in Node, one
 * that is missing or malformed leaves the trace as it is, since the error matters more.
 */
public final class SourceMaps implements SourceMapping {
  /** A map, and the folder that its sources are relative to, if the code came from a file. */
  private record Loaded(
      SourceMapIndex index, @Nullable TruffleFile folder, Map<String, Source> sources) {}

  private static final Pattern HEAD =
      Pattern.compile("(?:async +)?(?:(?:function|class)\\b[ *]*)?([\\w$]+)");

  private final Map<Source, Optional<Loaded>> maps = new WeakHashMap<>();

  @Override
  public @Nullable SourceSection originalOf(SourceSection generated) {
    Loaded map = mapOf(generated.getSource());
    SourceMapIndex.Segment found = map == null ? null : segmentAt(map, generated, 0);
    if (map == null || found == null || found.file() == null) {
      return null;
    }
    SourceMapIndex.OriginalFile file = found.file();
    Source source = map.sources.computeIfAbsent(file.url(), url -> sourceOf(file, map.folder));
    int line = found.line() + 1;
    int column = found.column() + 1;
    if (source.hasCharacters()
        && (line > source.getLineCount() || column > source.getLineLength(line))) {
      // The file has changed since the map was made.
      source = withoutText(source.getName());
    }
    return source.createSection(line, column, line, column);
  }

  /** The map's name for the identifier in the function's head. */
  @Override
  public @Nullable String nameOf(FunctionCode code) {
    SourceSection whole = code.sourceSection();
    Loaded map = whole == null ? null : mapOf(whole.getSource());
    if (whole == null || map == null || code.name().isEmpty()) {
      return null;
    }
    Matcher head = HEAD.matcher(whole.getCharacters());
    return head.lookingAt() && head.group(1).equals(code.name())
        ? segmentAt(map, whole, head.start(1)).name()
        : null;
  }

  private static SourceMapIndex.Segment segmentAt(Loaded map, SourceSection place, int offset) {
    return map.index.at(place.getStartLine() - 1, place.getStartColumn() - 1 + offset);
  }

  private @Nullable Loaded mapOf(Source source) {
    Optional<Loaded> known = maps.get(source);
    if (known == null) {
      known = Optional.ofNullable(load(source));
      maps.put(source, known);
    }
    return known.orElse(null);
  }

  private static @Nullable Loaded load(Source source) {
    SourceMapLink link =
        source.isInternal() ? null : SourceMapLink.in(source.getCharacters().toString());
    if (link == null) {
      return null;
    }
    try {
      TruffleFile folder =
          source.getPath() == null || !Agent.current().env().isFileIOAllowed()
              ? null
              : SourceFiles.folderOf(SourceFiles.file(source.getPath()));
      if (link.isInline()) {
        return parse(link.inlineText(), folder);
      } else if (folder == null) {
        return null;
      }
      TruffleFile file = locate(folder, link.path());
      return SourceFiles.isFile(file)
          ? parse(SourceFiles.read(file.getPath()), SourceFiles.folderOf(file))
          : null;
    } catch (JsException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  private static Loaded parse(String json, @Nullable TruffleFile folder) {
    return new Loaded(
        new SourceMapIndex(SourceFiles.parseJson(json, "source map")), folder, new HashMap<>());
  }

  static TruffleFile locate(TruffleFile folder, String url) {
    return SourceFiles.resolve(
        folder, url.startsWith("file://") ? url.substring("file://".length()) : url);
  }

  private static Source sourceOf(
      SourceMapIndex.OriginalFile original, @Nullable TruffleFile folder) {
    String name = original.url();
    String text = original.text();
    try {
      if (folder != null && (name.startsWith("file:") || !name.matches("[a-z][\\w+.-]+:.*"))) {
        TruffleFile file = locate(folder, name);
        name = file.getPath();
        text = text == null && SourceFiles.isFile(file) ? SourceFiles.read(name) : text;
      }
    } catch (JsException unreadable) {
      // The place is still worth having without its text.
    }
    return text == null ? withoutText(name) : Source.newBuilder("ellipsis", text, name).build();
  }

  private static Source withoutText(String name) {
    return Source.newBuilder("ellipsis", "", name).content(Source.CONTENT_NONE).build();
  }
}
