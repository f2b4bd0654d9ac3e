package tactus.exec.console;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tactus.core.status.ExecutiveStatus;
import tactus.core.status.FederateStatus;
import tactus.core.status.FederationStatus;
import tactus.core.status.Wait;

/** An executive's status in Prometheus's text format. Nothing is counted for it between scrapes. */
final class Metrics {
  static final String TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private final ExecutiveStatus status;
  private final MetricSnapshots.Builder all = MetricSnapshots.builder();

  private Metrics(ExecutiveStatus status) {
    this.status = status;
  }

  static byte[] of(ExecutiveStatus status) {
    Metrics metrics = new Metrics(status);
    metrics.collect();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      PrometheusTextFormatWriter.create().write(out, metrics.all.build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void collect() {
    Runtime jvm = Runtime.getRuntime();
    gauge(
        "build_version",
        "Is 1, with the version as a label.",
        Map.of(Labels.of("version", status.version()), 1));
    gauge(
        "uptime_seconds",
        "Time since the executive started.",
        Map.of(Labels.EMPTY, status.uptimeSeconds()));
    gauge(
        "heap_used_bytes",
        "Heap in use, garbage included.",
        Map.of(Labels.EMPTY, jvm.totalMemory() - jvm.freeMemory()));
    gauge(
        "heap_limit_bytes",
        "The most that the heap may take.",
        Map.of(Labels.EMPTY, jvm.maxMemory()));
    gauge("connections", "Open sessions.", Map.of(Labels.EMPTY, status.connections()));
    gauge(
        "federations", "Federation executions.", Map.of(Labels.EMPTY, status.federations().size()));
    gauge("federates", "Joined federates.", byFederation(each -> each.federates().size()));
    gauge("objects", "Registered object instances.", byFederation(FederationStatus::objects));
    gauge(
        "overdue_waits",
        "Waits that have stood still for longer than --overdue.",
        byFederation(each -> each.waits().stream().filter(Wait::overdue).count()));
    gauge("federate_logical_time", "Logical time.", byFederate(FederateStatus::time));
    gauge(
        "federate_lookahead", "Lookahead, if it regulates.", byFederate(FederateStatus::lookahead));
    gauge(
        "federate_galt",
        "Greatest available logical time, if there is one.",
        byFederate(FederateStatus::galt));
    gauge(
        "federate_waiting_seconds",
        "How long its advance has been pending.",
        byFederate(each -> each.request() == null ? 0 : each.seconds()));
    gauge(
        "federate_blocking_waits",
        "Overdue waits of which it is the culprit.",
        byFederate(
            (federation, each) ->
                federation.waits().stream()
                    .filter(wait -> wait.overdue() && wait.culprit().equals(each.name()))
                    .count()));
    gauge(
        "federate_queued_messages",
        "Messages that wait for its time.",
        byFederate(each -> each.queues().timestampOrder() + each.queues().receiveOrder()));
    gauge(
        "federate_queued_bytes",
        "Memory that those messages take.",
        byFederate(each -> each.queues().bytes()));
    gauge(
        "federate_unsent_bytes",
        "Callbacks that its link has not taken.",
        byFederate(each -> each.queues().unsentBytes()));
    counter(
        "federate_sent_messages",
        "Updates and interactions that it sent.",
        each -> each.counts().sent());
    counter(
        "federate_received_messages",
        "Updates and interactions that it was given.",
        each -> each.counts().received());
    counter(
        "federate_dropped_messages",
        "Best-effort messages to it that were dropped.",
        each -> each.counts().dropped());
    counter(
        "federate_grants", "Time advances that it was granted.", each -> each.counts().grants());
  }

  private Map<Labels, Number> byFederation(Function<FederationStatus, Number> value) {
    return status.federations().stream()
        .collect(Collectors.toMap(each -> Labels.of("federation", each.name()), value));
  }

  private Map<Labels, Number> byFederate(Function<FederateStatus, @Nullable Number> value) {
    return byFederate((federation, each) -> value.apply(each));
  }

  private Map<Labels, Number> byFederate(
      BiFunction<FederationStatus, FederateStatus, @Nullable Number> value) {
    Map<Labels, Number> values = new HashMap<>();
    for (FederationStatus federation : status.federations()) {
      for (FederateStatus federate : federation.federates()) {
        Number found = value.apply(federation, federate);
        if (found != null) {
          values.put(
              Labels.of("federation", federation.name(), "federate", federate.name()), found);
        }
      }
    }
    return values;
  }

  private void gauge(String name, String help, Map<Labels, Number> values) {
    GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name("tactus_" + name).help(help);
    values.forEach(
        (labels, value) ->
            gauge.dataPoint(
                GaugeDataPointSnapshot.builder()
                    .labels(labels)
                    .value(value.doubleValue())
                    .build()));
    all.metricSnapshot(gauge.build());
  }

  private void counter(String name, String help, Function<FederateStatus, @Nullable Number> count) {
    CounterSnapshot.Builder counter = CounterSnapshot.builder().name("tactus_" + name).help(help);
    byFederate(count)
        .forEach(
            (labels, value) ->
                counter.dataPoint(
                    CounterDataPointSnapshot.builder()
                        .labels(labels)
                        .value(value.doubleValue())
                        .build()));
    all.metricSnapshot(counter.build());
  }
}
