package dev.lockstep.tools;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.lockstep.node.Protocol;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A class reads no constant of {@link Protocol}, and holds no string that is a protocol's name. */
final class NamesNoProtocol extends ArchCondition<JavaClass> {
  NamesNoProtocol() {
    super("name no protocol");
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    type.getFieldAccessesFromSelf().stream()
        .filter(access -> access.getTargetOwner().isEquivalentTo(Protocol.class))
        .forEach(
            access -> events.add(SimpleConditionEvent.violated(type, access.getDescription())));
    String bytes = bytesOf(type);
    for (String name : ModelSource.PROTOCOLS) {
      // ArchUnit does not import strings. In a class file, one has the tag 1 and its length before
      // it.
      if (bytes.contains("\1\0" + (char) name.length() + name)) {
        events.add(
            SimpleConditionEvent.violated(type, type.getName() + " holds the string " + name));
      }
    }
  }

  private static String bytesOf(JavaClass type) {
    try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
