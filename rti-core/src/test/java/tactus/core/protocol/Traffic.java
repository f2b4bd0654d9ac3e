package tactus.core.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tactus.core.replay.Recording;
import tactus.core.wire.Edition;
import tactus.tools.testing.Needs;

/** What has crossed the wire, to be held against the protocol and the standard's tables. */
final class Traffic {
  private static final Map<Edition, String> TABLES =
      Map.of(Edition.HLA4, "api-2025-services.tsv", Edition.EVOLVED, "api-2010-members.tsv");

  record Refusal(Edition edition, String call, String exception) {}

  final Set<String> succeeded = new HashSet<>();
  final Set<String> callbacks = new HashSet<>();
  final Set<String> evolvedCallbacks = new HashSet<>();
  final Set<Refusal> refusals = new LinkedHashSet<>();

  /** Null unless the inputs and outputs of the executive are to be kept too. */
  Recording recording;

  /** Notes a response; the exception is empty for a success. */
  void answered(Edition edition, String call, String exception) {
    if (exception.isEmpty()) {
      succeeded.add(call);
    } else {
      refusals.add(new Refusal(edition, call, exception));
    }
  }

  void calledBack(Edition edition, String callback) {
    callbacks.add(callback);
    if (edition == Edition.EVOLVED) {
      evolvedCallbacks.add(callback);
    }
  }

  /** Returns the refusals whose service does not declare them. Skips the test without tables. */
  List<Refusal> undeclared() throws IOException {
    Map<Edition, Map<String, Set<String>>> declared = new EnumMap<>(Edition.class);
    for (Edition edition : Edition.values()) {
      declared.put(edition, declaredIn(edition));
    }
    return refusals.stream()
        .filter(
            refusal -> {
              Set<String> allowed = declared.get(refusal.edition()).get(serviceOf(refusal));
              if (allowed == null) {
                // An Evolved client has no way to make a call that its edition lacks.
                return refusal.edition() == Edition.HLA4;
              }
              return !allowed.contains(refusal.exception());
            })
        .toList();
  }

  /** Returns the exceptions of each method, all its overloads together. */
  private static Map<String, Set<String>> declaredIn(Edition edition) throws IOException {
    Path table = Needs.reference("standard/" + TABLES.get(edition));
    Map<String, Set<String>> declared = new HashMap<>();
    for (String row : Files.readAllLines(table)) {
      String[] cells = row.split("\t", -1);
      if (cells[0].equals("RTIambassador")) {
        Set<String> names = declared.computeIfAbsent(cells[2], unused -> new HashSet<>());
        names.addAll(List.of(cells[7].split("; ")));
        // Pitch's Java client for Evolved takes these two only in their 2025 spelling.
        names.addAll(List.of(cells[7].replaceAll("(Open|Reading)FDD", "$1FOM").split("; ")));
      }
    }
    return declared;
  }

  /** Returns the name of the method that makes a call. */
  private static String serviceOf(Refusal refusal) {
    String method =
        refusal
            .call()
            .replaceFirst("^request(Instance|Class)", "request")
            .replaceFirst("With(NameAnd)?(Regions|MIM).*|With.*", "With$2")
            .replaceFirst("With$", "");
    if (refusal.edition() == Edition.HLA4) {
      return method;
    }
    return method
        .replace("WithMIM", "")
        .replace("InstanceNames", "InstanceName")
        .replace("DimensionsForObjectClass", "DimensionsForClassAttribute")
        .replaceFirst("^[gs]et(.*AdvisorySwitch)", "enable$1");
  }

  final Set<Object> traced = new HashSet<>();

  void traced(Map<String, Object> event) {
    assertThat(event.toString()).doesNotContain("ByteString", "data=");
    traced.add(event.getOrDefault("call", event.get("callback")));
  }
}
