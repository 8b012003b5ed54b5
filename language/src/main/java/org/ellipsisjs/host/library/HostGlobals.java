package org.ellipsisjs.host.library;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;

/** The globals that the library defines. Each loads its file when it is first read. */
public final class HostGlobals {
  private HostGlobals() {}

  public static Map<Object, CellObject.Preset> presets() {
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>();
    presets.put(Keys.of("global"), new CellObject.Preset(Attributes.ALL, Realm::globalObject));
    presets.put(
        Keys.of("process"),
        new CellObject.Preset(Attributes.NOT_ENUMERABLE, realm -> Library.load("node/process")));
    add(presets, "internal/global-require", "require");
    add(presets, "node/buffer", "Buffer +atob +btoa");

    add(presets, "node/timers", "+clearImmediate +setImmediate +clearInterval +clearTimeout");
    add(presets, "node/timers", "+setInterval +setTimeout");
    add(presets, "internal/microtasks", "+queueMicrotask");

    add(presets, "web/intl/namespace", "Intl");
    add(presets, "web/url", "URL URLSearchParams");
    add(presets, "web/encoding", "TextDecoder TextEncoder");
    add(presets, "web/dom-exception", "DOMException");
    add(presets, "web/events", "CustomEvent Event EventTarget");
    add(presets, "web/abort", "AbortController AbortSignal");
    add(presets, "web/crypto", "+crypto Crypto SubtleCrypto");
    add(presets, "web/blob", "Blob File");
    add(presets, "web/performance", "+performance Performance");
    add(presets, "web/performance-timeline", "PerformanceEntry PerformanceMark PerformanceMeasure");
    add(presets, "web/performance-timeline", "PerformanceObserver PerformanceObserverEntryList");
    add(presets, "web/structured-clone", "+structuredClone");
    add(presets, "web/message-port", "BroadcastChannel MessageChannel MessageEvent MessagePort");
    add(presets, "web/worker", "Worker");
    add(presets, "web/streams/queue", "ByteLengthQueuingStrategy CountQueuingStrategy");
    add(presets, "web/streams/readable", "ReadableStream ReadableStreamDefaultReader");
    add(presets, "web/streams/readable", "ReadableStreamBYOBReader");
    add(presets, "web/streams/source", "ReadableStreamDefaultController");
    add(presets, "web/streams/writable", "WritableStream WritableStreamDefaultWriter");
    add(presets, "web/streams/writable", "WritableStreamDefaultController");
    add(presets, "web/streams/transform", "TransformStream TransformStreamDefaultController");
    add(presets, "web/streams/text", "TextDecoderStream TextEncoderStream");
    add(presets, "web/fetch/fetch", "+fetch");
    add(presets, "web/fetch/form-data", "FormData");
    add(presets, "web/fetch/headers", "Headers");
    add(presets, "web/fetch/request", "Request");
    add(presets, "web/fetch/response", "Response");
    add(presets, "web/xhr/request", "XMLHttpRequest");
    return presets;
  }

  /** Each name is an export of the file. A plus marks one that is enumerable. */
  private static void add(Map<Object, CellObject.Preset> presets, String path, String names) {
    for (String marked : names.split(" ", -1)) {
      boolean enumerable = marked.startsWith("+");
      String name = enumerable ? marked.substring(1) : marked;
      presets.put(
          Keys.of(name),
          new CellObject.Preset(
              enumerable ? Attributes.ALL : Attributes.NOT_ENUMERABLE,
              realm -> Library.load(path, name)));
    }
  }
}
