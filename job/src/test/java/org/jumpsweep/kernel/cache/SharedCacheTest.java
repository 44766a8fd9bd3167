package org.jumpsweep.kernel.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedCacheTest {
  @Test
  void itMakesAgainOnlyWhatWasUsedLeastLately() {
    SharedCache<String, String> cache = new SharedCache<>(3, String::length);
    List<String> made = new ArrayList<>();
    // The list holds the values, so the collector takes none.
    for (String key :
        List.of("a", "b", "c", "a", "b", "c", "a", "d", "a", "c", "b", "large", "large")) {
      cache.of(
          key,
          () -> {
            made.add(key);
            return key;
          });
    }
    assertThat(made).containsExactly("a", "b", "c", "d", "b", "large");
  }
}
