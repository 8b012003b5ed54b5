package org.ellipsisjs.web;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.spi.Downloader;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.web.bytes.BytesBinding;
import org.ellipsisjs.web.crypto.CertificatesBinding;
import org.ellipsisjs.web.crypto.CiphersBinding;
import org.ellipsisjs.web.crypto.CryptoBinding;
import org.ellipsisjs.web.crypto.KeysBinding;
import org.ellipsisjs.web.crypto.PrimesBinding;
import org.ellipsisjs.web.encoding.EncodingBinding;
import org.ellipsisjs.web.http.ClientBinding;
import org.ellipsisjs.web.http.Downloads;
import org.ellipsisjs.web.messaging.MessagingBinding;
import org.ellipsisjs.web.url.UrlBinding;
import org.jspecify.annotations.Nullable;

/** The globals that browsers and Node have in common. */
public final class WebExtension implements Extension {
  @Override
  public List<Global> globals() {
    List<Global> all = new ArrayList<>();
    all.addAll(Global.exportsOf("web/url", "URL URLSearchParams"));
    all.addAll(Global.exportsOf("web/encoding", "TextDecoder TextEncoder"));
    all.addAll(Global.exportsOf("web/dom-exception", "DOMException"));
    all.addAll(Global.exportsOf("web/events", "CustomEvent Event EventTarget"));
    all.addAll(Global.exportsOf("web/abort", "AbortController AbortSignal"));
    all.addAll(Global.exportsOf("web/crypto", "+crypto Crypto SubtleCrypto"));
    all.addAll(Global.exportsOf("internal/crypto/crypto-key", "CryptoKey"));
    all.addAll(Global.exportsOf("web/blob", "Blob File"));
    all.addAll(Global.exportsOf("web/performance", "+performance Performance"));
    all.addAll(
        Global.exportsOf(
            "web/performance-timeline", "PerformanceEntry PerformanceMark PerformanceMeasure"));
    all.addAll(
        Global.exportsOf(
            "web/performance-timeline", "PerformanceObserver PerformanceObserverEntryList"));
    all.addAll(Global.exportsOf("web/structured-clone", "+structuredClone"));
    all.addAll(
        Global.exportsOf(
            "web/message-port", "BroadcastChannel MessageChannel MessageEvent MessagePort"));
    all.addAll(
        Global.exportsOf("web/streams/queue", "ByteLengthQueuingStrategy CountQueuingStrategy"));
    all.addAll(
        Global.exportsOf("web/streams/readable", "ReadableStream ReadableStreamDefaultReader"));
    all.addAll(Global.exportsOf("web/streams/readable", "ReadableStreamBYOBReader"));
    all.addAll(Global.exportsOf("web/streams/source", "ReadableStreamDefaultController"));
    all.addAll(
        Global.exportsOf("web/streams/writable", "WritableStream WritableStreamDefaultWriter"));
    all.addAll(Global.exportsOf("web/streams/writable", "WritableStreamDefaultController"));
    all.addAll(
        Global.exportsOf(
            "web/streams/transform", "TransformStream TransformStreamDefaultController"));
    all.addAll(Global.exportsOf("web/streams/text", "TextDecoderStream TextEncoderStream"));
    all.addAll(Global.exportsOf("web/fetch/fetch", "+fetch"));
    all.addAll(Global.exportsOf("web/fetch/form-data", "FormData"));
    all.addAll(Global.exportsOf("web/fetch/headers", "Headers"));
    all.addAll(Global.exportsOf("web/fetch/request", "Request"));
    all.addAll(Global.exportsOf("web/fetch/response", "Response"));
    all.addAll(Global.exportsOf("web/xhr/request", "XMLHttpRequest"));
    return all;
  }

  @Override
  public boolean bind(String name, HostBinding binding) {
    switch (name) {
      case "bytes" -> BytesBinding.install(binding);
      case "certificates" -> CertificatesBinding.install(binding);
      case "ciphers" -> CiphersBinding.install(binding);
      case "crypto" -> CryptoBinding.install(binding);
      case "encoding" -> EncodingBinding.install(binding);
      case "http-client" -> ClientBinding.install(binding);
      case "keys" -> KeysBinding.install(binding);
      case "messaging" -> MessagingBinding.install(binding);
      case "primes" -> PrimesBinding.install(binding);
      case "url" -> UrlBinding.install(binding);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public <T> @Nullable T service(Class<T> type) {
    return type == Downloader.class ? type.cast((Downloader) Downloads::get) : null;
  }
}
