package org.jumpsweep.store.files;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jumpsweep.text.Terminal;

/** What the user is told of a folder. Each sentence is said once. */
public final class Notices implements Consumer<String> {
  private final Set<String> told = new HashSet<>();
  private Consumer<String> user = notice -> {};

  public synchronized void sendTo(Consumer<String> next) {
    user = next;
  }

  @Override
  public synchronized void accept(String text) {
    if (told.add(text)) {
      user.accept(Terminal.printable(text));
    }
  }
}
