package dev.hindcast.backtest;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.scenario.ConfiguredModel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Threads in this JVM, each taking the next task as it falls idle. */
public record LocalEngine(int threads) implements Engine {
    @Override
    public String describe() {
        return "local";
    }

    @Override
    public void run(Work work, Consumer<Task.Done> sink) {
        AtomicInteger next = new AtomicInteger();
        int count = work.tasks().size();
        List<Future<Boolean>> workers = new ArrayList<>();
        for (int i = 0; i < Math.min(threads, count); i++) {
            workers.add(InOrder.aside(() -> {
                try {
                    for (int index; (index = next.getAndIncrement()) < count; ) {
                        Task task = work.tasks().get(index);
                        ConfiguredModel.Fitted model = work.models().get(task.model());
                        sink.accept(task.run(model.id(), model.model(), work.settings()));
                    }
                    return true;
                } finally {
                    next.set(count); // after a failure the others stop too
                }
            }));
        }
        workers.forEach(InOrder::await);
    }
}
