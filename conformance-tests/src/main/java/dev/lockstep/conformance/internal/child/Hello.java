package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.node.Part;
import dev.lockstep.node.Shape;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a child says of itself in the handshake. */
public record Hello(
    Kind kind,
    Set<String> protocols,
    Set<Part> shows,
    boolean ancestors,
    boolean batches,
    Shape shape) {
  /** The version of the wire protocol. */
  static final int VERSION = 1;

  /** The three kinds of adapter. */
  public enum Kind {
    NODE,
    ORDERER,
    SPEC;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Collects the fields of the reply. */
  static final class Reader implements Wire.Fields {
    private final Set<String> protocols = new TreeSet<>();
    private final Set<Part> shows = EnumSet.noneOf(Part.class);
    private @Nullable Kind kind;
    private boolean versioned;
    private boolean ancestors;
    private boolean batches = true;
    private Shape shape = Shape.ANY;

    @Override
    public boolean read(String name, JsonParser json) throws IOException {
      switch (name) {
        case "version" -> readVersion(Wire.integer(json));
        case "ancestors" -> ancestors = Wire.bool(json);
        case "batches" -> batches = Wire.bool(json);
        case "shape" -> Wire.object(json, this::readShape);
        case "kind" -> kind = Wire.constant(Wire.string(json), Kind.values());
        case "protocols" -> protocols.addAll(Wire.list(json, Wire::string));
        case "shows" ->
            shows.addAll(Wire.list(json, j -> Wire.constant(Wire.string(j), Part.values())));
        default -> {
          return false;
        }
      }
      return true;
    }

    private boolean readShape(String name, JsonParser json) throws IOException {
      switch (name) {
        case "construction" -> shape = shape.withConstruction(Wire.string(json));
        case "ownParent" -> shape = shape.withOwnParent(Wire.bool(json));
        case "weakLinks" -> shape = shape.withWeakLinks(Wire.bool(json));
        case "forks" -> shape = shape.withForks(Wire.bool(json));
        case "stake" -> shape = shape.withStake(Wire.bool(json));
        case "firstRound" ->
            shape =
                shape.withFirstRound(
                    Wire.constant(Integer.toString(Wire.integer(json)), new Integer[] {0, 1}));
        default -> {
          return false;
        }
      }
      return true;
    }

    private void readVersion(int version) {
      if (version != VERSION) {
        throw new ChildFault(
            "version",
            "it speaks version "
                + version
                + " of the wire protocol, and this Lockstep version "
                + VERSION);
      }
      versioned = true;
    }

    Hello hello() {
      if (!versioned || kind == null) {
        throw new ChildFault("handshake", "its reply must have \"version\" and \"kind\"");
      } else if (kind != Kind.SPEC && protocols.isEmpty()) {
        throw new ChildFault(
            "handshake", "its reply names no \"protocols\", so nothing would be checked");
      } else if (kind == Kind.NODE && shows.isEmpty()) {
        throw new ChildFault(
            "handshake", "its reply \"shows\" no part, so nothing would be checked");
      }
      return new Hello(kind, protocols, shows, ancestors, batches, shape);
    }
  }
}
