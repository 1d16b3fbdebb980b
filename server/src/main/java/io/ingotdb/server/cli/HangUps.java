package io.ingotdb.server.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.slf4j.LoggerFactory;

/** SIGHUP. The JDK's only way to catch a signal is in an optional module, and the compiler warns of any direct use of it. */
final class HangUps {
    private HangUps() {}

    /** Replaces the JVM's answer, which is to stop. Nothing changes where there is no such signal, or no way to catch it. */
    static void handle(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            InvocationHandler calls = (proxy, method, arguments) -> {
                if (method.getDeclaringClass() != handler) {
                    return method.invoke(action, arguments);
                }
                action.run();
                return null;
            };
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("HUP"),
                            Proxy.newProxyInstance(HangUps.class.getClassLoader(), new Class<?>[] {handler}, calls));

        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(HangUps.class).debug("SIGHUP cannot be caught", e);
        }
    }
}
