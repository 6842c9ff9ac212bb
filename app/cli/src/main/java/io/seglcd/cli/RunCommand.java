package io.seglcd.cli;

import io.seglcd.cli.container.Container;
import io.seglcd.cli.draw.Painter;
import io.seglcd.cli.file.DisplayFile;
import io.seglcd.cli.file.FileWatch;
import io.seglcd.cli.file.FolderEvents;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs displays, on real buses or simulated, and applies each saved file live.")
final class RunCommand implements Callable<Integer> {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "One YAML file for each display.")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<FileWatch> watches = paths.stream().map(FileWatch::new).toList();
    List<DisplayFile> files =
        watches.stream().map(watch -> DisplayFile.parse(watch.path(), watch.content())).toList();

    try (Lifetime lifetime = new Lifetime();
        FolderEvents events = new FolderEvents(paths)) {
      Painter painter = lifetime.own(Painter::onStandardOutput);
      Container container = lifetime.own(Container::start);
      RunningFiles running = lifetime.own(() -> new RunningFiles(container, painter));
      running.start(files);
      while (true) {
        // A save counts once two looks agree.
        for (int look = 0; look < 2; look++) {
          Thread.sleep(BETWEEN_LOOKS.toMillis());
          watches.forEach(running::applyIfSaved);
        }
        events.await();
      }
    }
  }
}
