package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;

/** A boundary that the value of one field can lie on. */
public sealed interface Trait {
  String text();

  /** {@code fields} are those beside the field, which counts may read. */
  boolean isShownBy(Value value, Evaluator fields);

  /** A number, a truth or raw bits. */
  record Is(Type type, Value value) implements Trait {
    @Override
    public String text() {
      return "is " + ValueText.of(type, value);
    }

    @Override
    public boolean isShownBy(Value actual, Evaluator fields) {
      return actual.equals(value);
    }
  }

  /** A list of so many items. */
  record Count(Coding.Repeat list, int items) implements Trait {
    @Override
    public String text() {
      return "has " + items + (items == 1 ? " item" : " items");
    }

    @Override
    public boolean isShownBy(Value value, Evaluator fields) {
      return value.elements().size() == items;
    }
  }

  /** The content of a length, of so many bits. */
  record Length(Coding content, int bits) implements Trait {
    @Override
    public String text() {
      return "takes " + Size.exactly(bits);
    }

    @Override
    public boolean isShownBy(Value value, Evaluator fields) {
      return Encoder.encode(content.wire(), value, fields).length() == bits;
    }
  }

  /** A list in which some item shows a trait. */
  record InItem(Trait trait) implements Trait {
    @Override
    public String text() {
      return "has an item that " + trait.text();
    }

    @Override
    public boolean isShownBy(Value value, Evaluator fields) {
      return value.elements().stream().anyMatch(item -> trait.isShownBy(item, fields));
    }
  }
}
