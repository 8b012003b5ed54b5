package org.ellipsisjs.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.node.net.HttpParserBinding;
import org.ellipsisjs.node.net.SocketsBinding;
import org.ellipsisjs.node.net.TlsBinding;
import org.ellipsisjs.node.process.ChildBinding;
import org.ellipsisjs.node.process.LaunchBinding;
import org.ellipsisjs.node.process.WatchBinding;
import org.ellipsisjs.node.system.FilesBinding;
import org.ellipsisjs.node.system.SystemBinding;
import org.ellipsisjs.node.vm.SyntaxBinding;
import org.ellipsisjs.node.vm.VmBinding;
import org.ellipsisjs.node.worker.WorkerBinding;
import org.ellipsisjs.node.zlib.ZlibBinding;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.ellipsisjs.spi.HostBinding;

/** What Node has beyond the web's globals. */
public final class NodeExtension implements Extension {
  @Override
  public List<Global> globals() {
    List<Global> all = new ArrayList<>();
    all.add(Global.file("process", "node/process"));
    all.addAll(Global.exportsOf("node/buffer", "Buffer +atob +btoa"));
    all.addAll(Global.exportsOf("web/worker", "Worker"));
    return all;
  }

  @Override
  public Map<String, String> modules() {
    return Extension.nodeModules(
        "assert assert/strict async_hooks buffer constants crypto diagnostics_channel "
            + "child_process test test/reporters v8 "
            + "dns dns/promises tls "
            + "events fs fs/promises http https net os path path/posix path/win32 perf_hooks "
            + "process querystring readline readline/promises stream stream/consumers "
            + "stream/promises stream/web string_decoder tty url util util/types vm "
            + "worker_threads zlib");
  }

  @Override
  public boolean bind(String name, HostBinding binding) {
    switch (name) {
      case "child" -> ChildBinding.install(binding);
      case "launch" -> LaunchBinding.install(binding);
      case "watch" -> WatchBinding.install(binding);
      case "files" -> FilesBinding.install(binding);
      case "http-parser" -> HttpParserBinding.install(binding);
      case "sockets" -> SocketsBinding.install(binding);
      case "tls" -> TlsBinding.install(binding);
      case "syntax" -> SyntaxBinding.install(binding);
      case "system" -> SystemBinding.install(binding);
      case "vm" -> VmBinding.install(binding);
      case "worker" -> WorkerBinding.install(binding);
      case "zlib" -> ZlibBinding.install(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
