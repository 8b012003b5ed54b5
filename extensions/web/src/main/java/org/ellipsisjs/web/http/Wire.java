package org.ellipsisjs.web.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.TlsSettings;
import org.ellipsisjs.web.net.Trust;
import org.jspecify.annotations.Nullable;

/** A blocking connection to an origin. Any thread may close it. */
final class Wire implements Closeable {
  record Security(TlsSettings settings, Trust trust) {}

  private static final int CONNECT_MILLIS = 10_000;

  private @Nullable SocketChannel channel;
  private @Nullable Socket socket;
  private boolean closed;

  /** Tries each address of the host. With settings, the peer has been checked when it returns. */
  void connect(String host, int port, @Nullable Security tls) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(host);
    for (int index = 0; socket == null; index++) {
      Socket attempt = open().socket();
      try {
        attempt.connect(new InetSocketAddress(addresses[index], port), CONNECT_MILLIS);
        attempt.setTcpNoDelay(true);
        socket = attempt;
      } catch (IOException refused) {
        attempt.close();
        if (index == addresses.length - 1) {
          throw refused;
        }
      }
    }
    if (tls != null) {
      socket = secure(socket, host, port, tls);
    }
  }

  private synchronized SocketChannel open() throws IOException {
    if (closed) {
      throw new IOException("The request was cancelled");
    }
    channel = SocketChannel.open();
    return channel;
  }

  private static Socket secure(Socket plain, String host, int port, Security tls)
      throws IOException {
    SSLSocket secure =
        (SSLSocket)
            tls.settings().context().getSocketFactory().createSocket(plain, host, port, true);
    SSLParameters parameters = secure.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    parameters.setApplicationProtocols(new String[] {"http/1.1"});
    secure.setSSLParameters(parameters);
    secure.setSoTimeout(CONNECT_MILLIS);
    secure.startHandshake();
    secure.setSoTimeout(0);
    Failure distrust = tls.trust().check(Trust.peerChain(secure.getSession()), true);
    if (distrust != null) {
      throw new Failure.Raised(distrust.code(), distrust.message());
    }
    return secure;
  }

  Socket socket() {
    return Objects.requireNonNull(socket);
  }

  /** Whether the peer has neither closed it nor sent anything since the last response. */
  synchronized boolean isQuiet() {
    try {
      if (channel == null || socket().getInputStream().available() > 0) {
        return false;
      }
      channel.configureBlocking(false);
      int count = channel.read(ByteBuffer.allocate(1));
      channel.configureBlocking(true);
      return count == 0;
    } catch (IOException broken) {
      return false;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (channel != null) {
      channel.close();
    }
  }
}
