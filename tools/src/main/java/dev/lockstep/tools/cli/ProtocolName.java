package dev.lockstep.tools.cli;

import dev.lockstep.node.Protocol;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a protocol's name. */
final class ProtocolName implements ITypeConverter<Protocol> {
  @Override
  public Protocol convert(String name) {
    return Protocol.named(name)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + name + "' is none of " + List.of(Protocol.values())));
  }
}
