package io.ingotdb.engine.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table in {@code kinds.txt}. It is loaded only by servers that have a data directory. */
final class Kinds {
    private static final Kinds TABLE = new Kinds();

    private final Map<Integer, Kind> byTag = new HashMap<>();
    private final Map<Class<?>, Kind> byClass = new HashMap<>();

    private Kinds() {
        try (InputStream in = requireNonNull(Kinds.class.getResourceAsStream("kinds.txt"))) {
            String prefix = "";
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("[")) {
                    prefix = line.substring(1, line.length() - 1) + ".";
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    add(prefix, List.of(line.split(" ", -1)));
                }
            }
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("kinds.txt does not match the code", e);
        }
    }

    static @Nullable Kind withTag(int tag) {
        return TABLE.byTag.get(tag);
    }

    static @Nullable Kind of(Class<?> type) {
        return TABLE.byClass.get(type);
    }

    private void add(String prefix, List<String> words) throws ReflectiveOperationException {
        int tag = Integer.parseInt(words.get(0));
        Class<?> type = Class.forName(prefix + words.get(1).replace('.', '$'));
        List<String> members = words.subList(2, words.size());
        Kind kind = type.isEnum() ? Kind.OfEnum.of(tag, type, members) : Kind.OfRecord.of(tag, type, members);
        if (byTag.put(tag, kind) != null || byClass.put(type, kind) != null) {
            throw new LinkageError("kinds.txt repeats " + tag + " or " + type.getName());
        }
    }
}
