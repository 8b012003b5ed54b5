package org.ellipsisjs.web.net;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.url.Url;
import org.jspecify.annotations.Nullable;

/** Socket addresses, to and from Node's forms. */
public final class Addresses {
  private Addresses() {}

  /** An IPv6 address is in its shortest form. */
  public static String textOf(InetAddress address) {
    String text = address.getHostAddress();
    Url url =
        address instanceof Inet6Address
            ? Url.parse("http://[" + text.replaceFirst("%.*", "") + "]", null)
            : null;
    return url == null ? text : withoutBrackets(url.hostname());
  }

  public static String withoutBrackets(String host) {
    return host.startsWith("[") ? host.substring(1, host.length() - 1) : host;
  }

  /** It is empty for a Unix socket. */
  static Map<String, Object> describe(@Nullable SocketAddress end) {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (end instanceof InetSocketAddress internet) {
      facts.put("address", textOf(internet.getAddress()));
      facts.put("family", internet.getAddress() instanceof Inet6Address ? "IPv6" : "IPv4");
      facts.put("port", internet.getPort());
    }
    return facts;
  }

  /**
   * A Unix socket is a file too, so the context must be able to write there. A peer's must exist.
   */
  public static UnixDomainSocketAddress ofPath(String path, boolean isOwn) throws IOException {
    try {
      TruffleFile file = Agent.current().env().getPublicTruffleFile(path).getAbsoluteFile();
      TruffleFile place = !isOwn || file.exists() ? file : file.getParent();
      if (place == null || !place.exists()) {
        throw new IOException("No such file");
      } else if (!place.isWritable()) {
        throw new IOException("Permission denied");
      }
      return UnixDomainSocketAddress.of(file.getPath());
    } catch (SecurityException denied) {
      throw HostErrors.accessDenied("files");
    } catch (IllegalArgumentException malformed) {
      throw new IOException("Invalid argument", malformed);
    }
  }
}
