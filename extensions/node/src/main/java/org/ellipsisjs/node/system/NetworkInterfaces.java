package org.ellipsisjs.node.system;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;

/** The machine's addresses, for {@code os.networkInterfaces}. */
final class NetworkInterfaces {
  private static final byte[] NO_HARDWARE = new byte[6];

  private NetworkInterfaces() {}

  /** Each is in the order of {@code binding:system}'s {@code Address}. */
  static List<List<Object>> addresses() {
    if (!Agent.current().env().isSocketIOAllowed()) {
      throw HostErrors.accessDenied("the network");
    }
    List<List<Object>> all = new ArrayList<>();
    try {
      for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
        if (device.isUp()) {
          for (InterfaceAddress address : device.getInterfaceAddresses()) {
            all.add(describe(device, address));
          }
        }
      }
    } catch (SocketException e) {
      // The JDK says in this way that no interface has an address.
    }
    return all;
  }

  private static List<Object> describe(NetworkInterface device, InterfaceAddress entry)
      throws SocketException {
    InetAddress address = entry.getAddress();
    byte[] hardware = device.getHardwareAddress();
    return List.of(
        device.getName(),
        device.getIndex(),
        address.getAddress(),
        (int) entry.getNetworkPrefixLength(),
        HexFormat.ofDelimiter(":").formatHex(hardware == null ? NO_HARDWARE : hardware),
        device.isLoopback(),
        address instanceof Inet6Address && address.isLinkLocalAddress());
  }
}
