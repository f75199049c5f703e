package recipemigrate.rewriter.engine.workspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import recipemigrate.rewriter.syntax.Limits;

/** Runs work on all cores, on threads whose stacks can hold the deepest code that is accepted. */
public final class Workers {
    /** Each thread may hold a parser's memory for a large file. */
    private static final int MAX_THREADS = 8;

    private Workers() {}

    /** Computes a value on a thread with a deep stack, and waits for it. */
    public static <T> T call(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        runAll(1, () -> result.set(work.get()), false);
        return Objects.requireNonNull(result.get());
    }

    /** The results in the order of the items. The caller, whose stack must be deep, takes part. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        if (items.isEmpty()) {
            return new ArrayList<>();
        }
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.set(i, work.apply(items.get(i)));
            }
        };
        int threads = Math.min(
                items.size(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        runAll(threads - 1, worker, true);
        return results;
    }

    private static void runAll(int count, Runnable work, boolean callerToo) {
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
            }
        };
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(null, guarded, "rewriter", Limits.STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        if (callerToo) {
            guarded.run();
        }
        for (Thread thread : threads) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted", e);
            }
        }
        if (fault.get() instanceof RuntimeException e) {
            throw e;
        }
        if (fault.get() instanceof Error e) {
            throw e;
        }
    }
}
