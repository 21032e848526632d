package dev.tetragen.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageTypesTest {
  /** So many that some are all but sure to want the same slot. */
  @Test
  void includesExactlyItsTypes() {
    List<Object> inputs =
        Stream.<Object>iterate(new int[0], array -> Array.newInstance(array.getClass(), 0))
            .limit(250)
            .toList();
    List<Object> included = inputs.subList(0, 125);

    MessageTypes types =
        new MessageTypes(included.stream().map(Object::getClass).toArray(Class<?>[]::new));

    assertThat(inputs.stream().filter(types::include).map(inputs::indexOf))
        .containsExactlyElementsOf(included.stream().map(inputs::indexOf).toList());
  }
}
