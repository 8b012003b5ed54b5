package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.InstrumentInfo;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;

/** Truffle lets an instrument cancel a context, but not the context's own language. */
@TruffleInstrument.Registration(
    id = Canceller.ID,
    name = "Ellipsis limits",
    internal = true,
    services = Canceller.Service.class)
public final class Canceller extends TruffleInstrument {
  static final String ID = "ellipsis-limits";

  /** What the language asks of the instrument. */
  public interface Service {
    TruffleContext enteredContext();
  }

  @Override
  protected void onCreate(Env env) {
    Service service = env::getEnteredContext;
    env.registerService(service);
  }

  /** The current context, with the right to cancel it. */
  static TruffleContext cancellable(TruffleLanguage.Env env) {
    InstrumentInfo instrument = env.getInstruments().get(ID);
    if (instrument == null) {
      throw new IllegalStateException(
          "Limits need the instrument " + ID + ". A fat jar must merge META-INF/services.");
    }
    return env.lookup(instrument, Service.class).enteredContext();
  }
}
