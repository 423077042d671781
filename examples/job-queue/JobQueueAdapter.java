import dev.lockstep.replay.Call;
import dev.lockstep.replay.ModelValues;
import dev.lockstep.replay.SpecAdapter;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.util.Map;

public final class JobQueueAdapter implements SpecAdapter {
  @ModelValues
  record Job(String name) {}

  private JobQueue<Job> queue;

  @Override
  public void start(Map<String, Value> constants, State initial) {
    queue = new JobQueue<>(constants.get("Workers").asInt(), constants.get("Capacity").asInt());
  }

  @Override
  public boolean apply(Call call) {
    return switch (call.action()) {
      case "Submit" -> queue.submit(call.argument("job", Job.class));
      case "Finish" -> queue.report(call.argument("worker").asInt(), true);
      case "Fail" -> queue.report(call.argument("worker").asInt(), false);
      default -> throw call.unknown();
    };
  }

  @Override
  public Map<String, ?> observe() {
    return Map.of("waiting", queue.waiting(), "running", queue.running(), "done", queue.done());
  }
}
