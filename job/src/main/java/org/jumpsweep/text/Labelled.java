package org.jumpsweep.text;

import java.util.Locale;

/** An enum's constant that tables name in lower case. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
