package io.ingotdb.functions.pattern;

import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.regex.Regex;
import io.ingotdb.types.regex.RegexOptions;
import java.util.LinkedHashMap;
import java.util.Map;

/** The regular expressions that a session has used lately, compiled. */
public final class Regexes {
    private static final int CAPACITY = 32;

    private record Key(String pattern, RegexOptions options) {}

    private final Map<Key, Regex> recent = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    private Regexes() {}

    public Regex get(String pattern, RegexOptions options) {
        return get(new Key(pattern, options));
    }

    public static Regex compiled(Call call, String pattern, RegexOptions options) {
        return call.memoized(
                new Key(pattern, options),
                Regex.class,
                key -> of(call.session()).get(key));
    }

    public static Regexes of(FunctionContext session) {
        return session.state(Regexes.class, Regexes::new);
    }

    private Regex get(Key key) {
        Regex regex = recent.computeIfAbsent(key, absent -> new Regex(key.pattern(), key.options()));
        if (recent.size() > CAPACITY) {
            recent.remove(recent.keySet().iterator().next());
        }
        return regex;
    }
}
