package org.ellipsisjs.testrunner;

import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.testrunner.coverage.CoverageBinding;

/** It brings library files, of which the launcher loads {@code tools/test}, and their binding. */
public final class TestRunnerExtension implements Extension {
  public TestRunnerExtension() {}

  @Override
  public boolean bind(String name, HostBinding binding) {
    if (!name.equals("coverage")) {
      return false;
    }
    CoverageBinding.install(binding);
    return true;
  }
}
