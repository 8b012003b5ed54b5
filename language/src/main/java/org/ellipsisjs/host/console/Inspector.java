package org.ellipsisjs.host.console;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.stack.Headroom;

/** Walks a value and gives its text, as Node's {@code util.inspect} does. */
public final class Inspector {
  private static final int INDENT = 2;

  private final InspectOptions options;
  private final Set<JsObject> enclosing = new HashSet<>();
  private final Map<JsObject, Integer> cycleLabels = new HashMap<>();

  /** How many objects are open around the value at hand. */
  private int level;

  /** The level inside the object that was opened last. */
  private int latestLevel;

  private int indentation;

  private Inspector(InspectOptions options) {
    this.options = options;
  }

  @TruffleBoundary
  public static String inspect(Object value) {
    return inspect(value, InspectOptions.defaults());
  }

  static String inspect(Object value, InspectOptions options) {
    return new Inspector(options).show(value);
  }

  InspectOptions options() {
    return options;
  }

  boolean isTooDeep() {
    return level > options.depth();
  }

  /** The layout for what lies at the current indentation. */
  LineLayout layout() {
    return new LineLayout(options, indentation);
  }

  /** Text for something that the object at hand contains. */
  String nested(Object value) {
    indentation += INDENT;
    String text = show(value);
    indentation -= INDENT;
    return text;
  }

  /** A property's value in the dense form, with the space or the line break before it. */
  String afterDenseKey(Object value) {
    indentation += INDENT + 1;
    String text = show(value);
    String gap = TextWidth.of(text) > options.breakLength() ? layout().newLine() : " ";
    indentation -= INDENT + 1;
    return gap + text;
  }

  /** An iterator's entry, which looks like an array but does not count as a level. */
  String pair(Object key, Object value) {
    indentation += INDENT;
    String text = layout().enclose("", "[", List.of(show(key), show(value)), "]", isShallow());
    indentation -= INDENT;
    return text;
  }

  /** Whether an object that was opened at this level can still go on one line. */
  private boolean isShallow() {
    return latestLevel - level < options.levelsOnALine();
  }

  private String show(Object value) {
    if (!(value instanceof JsObject original)) {
      return PrimitiveText.of(value, layout());
    }
    JsObject object = original;
    while (object instanceof JsProxy proxy) {
      JsObject handler = proxy.handler();
      if (handler == null) {
        return options.stylize("<Revoked Proxy>", "special");
      }
      if (options.flag("showProxy")) {
        return showProxy(proxy.target(), handler);
      }
      object = proxy.target();
    }
    if (object instanceof ForeignObject foreign && !(foreign instanceof ForeignList)) {
      return foreign.displayString();
    }
    if (options.flag("customInspect")) {
      Object replacement = CustomInspection.apply(object, original, options, level);
      if (replacement instanceof TruffleString text) {
        return layout().indent(Strings.toJava(text));
      }
      if (replacement != original) {
        return show(replacement);
      }
    }
    if (enclosing.contains(object)) {
      cycleLabels.putIfAbsent(object, cycleLabels.size() + 1);
      return options.stylize("[Circular *" + cycleLabels.get(object) + "]", "special");
    }
    return showObject(object);
  }

  private String showProxy(JsObject target, JsObject handler) {
    if (isTooDeep()) {
      return "Proxy [Array]";
    }
    level++;
    List<String> parts = List.of(nested(target), nested(handler));
    String text = layout().enclose("", "Proxy [", parts, "]", isShallow());
    level--;
    return text;
  }

  private String showObject(JsObject object) {
    Headroom.require();
    Safepoint.poll(null);
    TypeName type = TypeName.of(object, this);
    Outline outline = new Outlines(this, object, type).choose();
    Map<Object, JsObject> inherited =
        options.showHidden() && !isTooDeep() ? Entries.inheritedKeys(object) : Map.of();
    if (outline.isEmpty() && inherited.isEmpty()) {
      return outline.head().isEmpty() ? outline.emptyText() : styledHead(object, outline.head());
    }
    if (isTooDeep()) {
      return object instanceof JsRegExp
          ? styledHead(object, outline.head())
          : options.stylize(type.abbreviation(object), "special");
    }
    enclosing.add(object);
    latestLevel = ++level;
    List<String> entries =
        outline.contents() == null ? new ArrayList<>() : outline.contents().get();
    for (Object key : outline.keys()) {
      entries.add(new Entries(this).property(object, key, object, outline.isList()));
    }
    inherited.forEach(
        (key, holder) -> entries.add(new Entries(this).property(holder, key, object, false)));
    if (options.flag("sorted")) {
      sort(
          entries.subList(
              outline.isList() ? entries.size() - outline.keys().size() : 0, entries.size()));
    }
    Integer label = cycleLabels.get(object);
    String head = outline.head();
    String open = outline.open();
    if (label != null) {
      String mark = options.stylize("<ref *" + label + ">", "special");
      if (options.isDense()) {
        open = mark + " " + open;
      } else {
        head = head.isEmpty() ? mark : mark + " " + head;
      }
    }
    List<String> rows =
        outline.isList() ? Columns.arrange(entries, object, options, indentation) : entries;
    boolean oneLine = isShallow() && rows.size() == entries.size();
    level--;
    enclosing.remove(object);
    return layout().enclose(head, open, rows, outline.close(), oneLine);
  }

  private void sort(List<String> entries) {
    JsArray texts = (JsArray) HostValues.of(entries);
    Object order = options.value("sorted");
    Calls.call(
        Realm.current().original(Intrinsic.ARRAY_PROTOTYPE, "sort"),
        texts,
        Calls.isCallable(order) ? order : Undefined.INSTANCE);
    for (int i = 0; i < entries.size(); i++) {
      entries.set(i, texts.get((long) i).toString());
    }
  }

  /** A head has its style only where no properties follow it. */
  private String styledHead(JsObject object, String head) {
    if (object instanceof PrimitiveWrapper wrapper) {
      return options.stylize(head, Comparisons.typeOf(wrapper.value()).toString());
    } else if (object instanceof JsDate || object instanceof JsRegExp) {
      return options.stylize(head, object instanceof JsDate ? "date" : "regexp");
    }
    return object.isCallable() ? options.stylize(head, "special") : head;
  }
}
