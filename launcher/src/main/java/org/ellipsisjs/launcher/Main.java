package org.ellipsisjs.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of the {@code ellipsis} script and of the native binary. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    Launcher launcher =
        new Launcher(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminals.ofThisProcess());
    System.exit(launcher.launch(List.of(args)));
  }
}
