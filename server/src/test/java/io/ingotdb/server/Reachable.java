package io.ingotdb.server;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Finds the objects that one can reach, through the fields of Ingot's classes and the contents of the JDK's containers. */
final class Reachable {
    private Reachable() {}

    /** The path to an object that passes the test, or null. */
    static String pathTo(Object root, Predicate<Object> wanted) {
        Map<Object, String> paths = new IdentityHashMap<>(Map.of(root, ""));
        Deque<Object> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Object object = open.remove();
            String path = paths.get(object) + " > " + object.getClass().getSimpleName();
            if (wanted.test(object)) {
                return path;
            }
            for (Object part : partsOf(object)) {
                if (part != null && paths.putIfAbsent(part, path) == null) {
                    open.add(part);
                }
            }
        }
        return null;
    }

    private static List<Object> partsOf(Object object) {
        List<Object> parts = new ArrayList<>();
        if (object instanceof Object[] array) {
            Collections.addAll(parts, array);
        } else if (object instanceof Collection<?> collection) {
            parts.addAll(collection);
        } else if (object instanceof Map<?, ?> map) {
            parts.addAll(map.keySet());
            parts.addAll(map.values());
        } else if (object instanceof AtomicReference<?> reference) {
            parts.add(reference.get());
        }
        for (Class<?> type = object.getClass(); type.getName().startsWith("io.ingotdb"); type = type.getSuperclass()) {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    parts.add(read(object, field));
                }
            }
        }
        return parts;
    }

    static Object field(Object object, String name) throws NoSuchFieldException {
        return read(object, object.getClass().getDeclaredField(name));
    }

    private static Object read(Object object, java.lang.reflect.Field field) {
        try {
            field.setAccessible(true);
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
