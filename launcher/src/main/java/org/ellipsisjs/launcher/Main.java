package org.ellipsisjs.launcher;

import java.io.FileDescriptor;
import java.util.List;

/** The entry point of the {@code ellipsis} script and of the native binary. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    Launcher launcher =
        new Launcher(
            System.in,
            new ProcessOutput(FileDescriptor.out),
            new ProcessOutput(FileDescriptor.err),
            Terminals.ofThisProcess());
    System.exit(launcher.launch(List.of(args)));
  }
}
