package org.ellipsisjs.host.library;

import org.ellipsisjs.host.bytes.BytesBinding;
import org.ellipsisjs.host.bytes.CryptoBinding;
import org.ellipsisjs.host.console.ConsoleBinding;
import org.ellipsisjs.host.console.InspectBinding;
import org.ellipsisjs.host.encoding.EncodingBinding;
import org.ellipsisjs.host.http.ClientBinding;
import org.ellipsisjs.host.http.ServerBinding;
import org.ellipsisjs.host.loop.LoopBinding;
import org.ellipsisjs.host.module.ModulesBinding;
import org.ellipsisjs.host.module.SyntaxBinding;
import org.ellipsisjs.host.module.VmBinding;
import org.ellipsisjs.host.process.ProcessBinding;
import org.ellipsisjs.host.system.FilesBinding;
import org.ellipsisjs.host.system.SystemBinding;
import org.ellipsisjs.host.url.UrlBinding;
import org.ellipsisjs.host.worker.MessagingBinding;
import org.ellipsisjs.host.worker.WorkerBinding;
import org.ellipsisjs.host.zlib.ZlibBinding;
import org.ellipsisjs.runtime.error.Errors;

/** Every binding, by name. The declarations in {@code src/main/types} give their types. */
final class Bindings {
  private Bindings() {}

  static void install(String name, HostBinding binding) {
    switch (name) {
      case "loop" -> LoopBinding.install(binding);
      case "modules" -> ModulesBinding.install(binding);
      case "process" -> ProcessBinding.install(binding);
      case "syntax" -> SyntaxBinding.install(binding);
      case "vm" -> VmBinding.install(binding);
      case "inspect" -> InspectBinding.install(binding);
      case "bytes" -> BytesBinding.install(binding);
      case "url" -> UrlBinding.install(binding);
      case "encoding" -> EncodingBinding.install(binding);
      case "messaging" -> MessagingBinding.install(binding);
      case "worker" -> WorkerBinding.install(binding);
      case "http-client" -> ClientBinding.install(binding);
      case "console" -> ConsoleBinding.install(binding);
      case "files" -> FilesBinding.install(binding);
      case "system" -> SystemBinding.install(binding);
      case "http-server" -> ServerBinding.install(binding);
      case "crypto" -> CryptoBinding.install(binding);
      case "zlib" -> ZlibBinding.install(binding);
      default -> throw Errors.typeError("There is no binding named %s", name);
    }
  }
}
