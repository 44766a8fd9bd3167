package org.jumpsweep.config.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.expression.Fault;

/** Reads JSON as people write it: with comments, trailing commas and pasted blanks. */
public final class JsonReader {
  public static final String SMALLEST_CONFIG =
      "a small config is {\"grid\": {\"n\": 50, \"k\": 3, \"mu\": 10, \"runs\": 100}}";

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          // Let through, so that NaN is refused with its key and beside the other faults.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonParser parser;
  private final Context context;

  // 4 MB hold two million one-digit values, which fit a small heap only if they share strings.
  private final Map<String, String> shortTexts = new HashMap<>();

  private JsonReader(JsonParser parser, Context context) {
    this.context = context;
    this.parser = parser;
  }

  public static Json read(String text, Context context) {
    char[] chars = text.replaceAll("\\p{Z}", " ").toCharArray();
    try (JsonParser parser = FACTORY.createParser(chars)) {
      return new JsonReader(parser, context).document(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Json document(String text) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw context.at(0).fatal("the file is empty; " + SMALLEST_CONFIG);
      }
      Json root = value(1);
      if (parser.nextToken() != null) {
        Place rest = context.at(offset());
        rest.fault(
            "text follows the config's end; remove it, or list several grids under \"grid\"");
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw near(offset()).fatal("this number or key is too long; shorten it");
    } catch (JsonProcessingException e) {
      long at =
          Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()).getCharOffset();
      int offset = (int) Math.max(0, Math.min(at, text.length()));
      throw near(offset).fatal(SyntaxHints.explain(e.getOriginalMessage(), text, offset));
    }
  }

  private Json value(int depth) throws IOException {
    int offset = offset();
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > Limits.NESTING) {
      throw near(offset).fatal("lists and objects nest more than 64 deep; flatten them");
    }
    return switch (token) {
      case START_ARRAY -> {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(depth + 1));
        }
        yield new Json.Array(offset, List.copyOf(items));
      }
      case START_OBJECT -> {
        List<Json.Member> members = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          int keyOffset = offset();
          String key = text();
          parser.nextToken();
          members.add(new Json.Member(keyOffset, key, value(depth + 1)));
        }
        yield new Json.Members(offset, List.copyOf(members));
      }
      case VALUE_TRUE, VALUE_FALSE, VALUE_NULL -> new Json.Word(offset, token.asString());
      default -> new Json.Text(offset, text());
    };
  }

  private String text() throws IOException {
    String text = parser.getText();
    return text.length() > 3 ? text : shortTexts.computeIfAbsent(text, same -> same);
  }

  private int offset() {
    return (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
  }

  /** A place named after the key read last, which a syntax error is in or just after. */
  private Place near(int offset) {
    for (JsonStreamContext c = parser.getParsingContext(); c != null; c = c.getParent()) {
      if (c.getCurrentName() != null) {
        return context.at(offset).named("near " + Fault.quote(c.getCurrentName()));
      }
    }
    return context.at(offset);
  }
}
