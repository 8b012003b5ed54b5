package org.ellipsisjs.runtime.realm;

/** https://tc39.es/ecma402/#sec-defaultlocale */
public final class DefaultLocale {
  /** The one that the core has data for. */
  public static final String US_ENGLISH = "en-US";

  private String tag = US_ENGLISH;

  private DefaultLocale() {}

  /** The context's language tag. It is well formed, but there may be no data for it. */
  public static String current() {
    return Agent.current().state(DefaultLocale.class, DefaultLocale::new).tag;
  }

  public static void set(Agent agent, String tag) {
    agent.state(DefaultLocale.class, DefaultLocale::new).tag = tag;
  }
}
