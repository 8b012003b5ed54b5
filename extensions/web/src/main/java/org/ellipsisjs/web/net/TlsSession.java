package org.ellipsisjs.web.net;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** One end of TLS as a pure translation of bytes, so that it can run over any stream. */
public final class TlsSession {
  /** What a step has made: data for the program, and records for the peer. */
  public static final class Progress {
    public final ByteArrayOutputStream plain = new ByteArrayOutputStream();
    public final ByteArrayOutputStream records = new ByteArrayOutputStream();
    public @Nullable Failure failure;
  }

  /** More than the largest record. */
  private static final int RECORD_BYTES = 34 * 1024;

  private final SSLEngine engine;
  private final TlsSettings settings;
  private final ByteBuffer scratch = ByteBuffer.allocate(RECORD_BYTES);
  private ByteBuffer unread = ByteBuffer.allocate(0);
  private ByteBuffer unsent = ByteBuffer.allocate(0);
  private int completions;
  private boolean usedCertificate;

  /** A client's session is kept under its key, and one that is there already is offered. */
  public TlsSession(
      TlsSettings settings, @Nullable String clientKey, Consumer<SSLParameters> configure)
      throws SSLException {
    this.settings = settings;
    engine = settings.context().createSSLEngine(clientKey, clientKey == null ? -1 : 1);
    engine.setUseClientMode(clientKey != null);
    SSLParameters parameters = engine.getSSLParameters();
    configure.accept(parameters);
    engine.setSSLParameters(parameters);
    engine.beginHandshake();
  }

  /** Takes records from the peer and data from the program. Either may be empty. */
  public Progress advance(ByteBuffer records, ByteBuffer plain) {
    unread = joined(unread, records);
    unsent = joined(unsent, plain);
    Progress progress = new Progress();
    int uses = settings.certificateUses.get();
    try {
      for (boolean moved = true; moved; ) {
        moved = step(progress);
      }
    } catch (SSLException refused) {
      progress.failure = Failure.ofTls(refused);
      addAlert(progress);
    } catch (RuntimeException malformed) {
      // The JDK lets some of its own failures to read a handshake through.
      progress.failure = Failure.ofTls(new SSLException(malformed));
    }
    usedCertificate |= settings.certificateUses.get() != uses;
    return progress;
  }

  /** The next step then tells the peer. */
  public void closeOutput() {
    engine.closeOutbound();
  }

  /** One for the handshake, and one more for each ticket or key that follows it. */
  public int completions() {
    return completions;
  }

  public boolean isResumed() {
    return !usedCertificate;
  }

  public boolean hasEnded() {
    return engine.isInboundDone();
  }

  public SSLSession session() {
    return engine.getSession();
  }

  public @Nullable String applicationProtocol() {
    return engine.getApplicationProtocol();
  }

  public @Nullable Failure checkPeer(Trust trust) {
    return trust.check(Trust.peerChain(session()), engine.getUseClientMode());
  }

  private boolean step(Progress progress) throws SSLException {
    return switch (engine.getHandshakeStatus()) {
      case NEED_TASK -> {
        engine.getDelegatedTask().run();
        yield true;
      }
      case NEED_WRAP -> wrap(progress);
      default -> unwrap(progress) || (completions > 0 && unsent.hasRemaining() && wrap(progress));
    };
  }

  private boolean wrap(Progress progress) throws SSLException {
    return note(engine.wrap(unsent, scratch.clear()), progress.records);
  }

  private boolean unwrap(Progress progress) throws SSLException {
    if (hasEnded()) {
      unread.position(unread.limit());
    }
    return unread.hasRemaining() && note(engine.unwrap(unread, scratch.clear()), progress.plain);
  }

  private boolean note(SSLEngineResult result, ByteArrayOutputStream output) {
    output.write(scratch.array(), 0, scratch.position());
    if (result.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.FINISHED) {
      completions++;
    }
    return result.bytesConsumed() + result.bytesProduced() > 0;
  }

  private void addAlert(Progress progress) {
    try {
      wrap(progress);
    } catch (SSLException none) {
      // The peer learns of it when the connection closes.
    }
  }

  private static ByteBuffer joined(ByteBuffer first, ByteBuffer second) {
    return ByteBuffer.allocate(first.remaining() + second.remaining())
        .put(first)
        .put(second)
        .flip();
  }
}
