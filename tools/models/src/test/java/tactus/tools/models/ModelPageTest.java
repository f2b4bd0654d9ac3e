package tactus.tools.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.emulator.model.Partition;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Replication;
import tactus.emulator.statistics.Summary;

class ModelPageTest {
  /** An entity comes every 4 units of time and stays for {@code service}, if the till is free. */
  private static String page(int service, int replications) throws Exception {
    ModelFile model =
        ModelFile.parse(
            Path.of("shop.yaml"),
            """
            name: Shop & <b>Łódź
            run: {until: 440, warm-up: 40, replications: %d, seed: 7}
            components:
              In: {type: source, every: 4, to: <Till>}
              <Till>: {type: centre, service: %d, to: Out}
              Out: {type: sink}
            """
                .formatted(replications, service));
    Summary summary = new Summary();
    List<Replication> all = new ArrayList<>();
    for (int number = 1; number <= replications; number++) {
      Replication replication = new Replication(model.network(), model.plan(), row -> {});
      Partition.runWhole(model.network(), model.plan(), number, replication);
      summary.add(replication.figures());
      all.add(replication);
    }
    return new ModelPage(model, new ModelResults(model, summary, all.get(0)), all.get(0)).html();
  }

  @Test
  void chartsAndTableGiveTheModelsFigures() throws Exception {
    assertThat(page(3, 2))
        .contains(
            "<h1>Shop &amp; &lt;b&gt;Łódź</h1>",
            "Seed 7. The first replication ended at time 440, and nothing before time 40",
            "means of 2 replications")
        .containsSubsequence("Mean utilisation", "&lt;Till&gt;: 0.75<", "Mean throughput")
        .containsSubsequence("Mean time in system", "Out: 3<", "All figures", "<td>0.75</td>")
        .doesNotContain("<Till>", "class=\"spread\"", "The longest queues");
  }

  @Test
  void aQueueIsDrawnOverTime() throws Exception {
    assertThat(page(5, 1))
        .contains("One replication gives no confidence interval")
        .containsSubsequence("The longest queues", "<polyline", "</svg>&lt;Till&gt;</span>");
  }
}
