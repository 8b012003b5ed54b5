package org.ellipsisjs.testrunner;

import org.ellipsisjs.spi.Extension;

/** It brings only library files, of which the launcher loads {@code tools/test}. */
public final class TestRunnerExtension implements Extension {
  public TestRunnerExtension() {}
}
