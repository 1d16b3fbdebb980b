package io.ingotdb.engine.monitor;

import io.ingotdb.executor.settings.SettingValues;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says every {@code log_startup_progress_interval} how far a step of the start has come. A server that logs no errors stays quiet. */
public final class StartupProgress {
    private final @Nullable Timer timer;

    /** Starts to report, until it is {@linkplain #stop stopped}. The position is asked for from another thread. */
    public StartupProgress(SettingValues settings, String step, Supplier<String> position) {
        int interval = settings.integer("log_startup_progress_interval");
        if (interval == 0 || !settings.isOn("ingot.log_errors")) {
            timer = null;
            return;
        }
        long start = System.nanoTime();
        ServerLog log = new ServerLog(settings, LogSubject.SERVER);
        TimerTask report = new TimerTask() {
            @Override
            public void run() {
                log.progress(step, Duration.ofNanos(System.nanoTime() - start), position.get());
            }
        };
        timer = new Timer("ingot-progress", true);
        timer.schedule(report, interval, interval);
    }

    public void stop() {
        if (timer != null) {
            timer.cancel();
        }
    }
}
