package io.ingotdb.functions.registry;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.StandardDomains;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.types.SqlType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The built-in routines and operators. An entry is parsed when its name is first asked for, and its code is loaded
 * when it is first called. An oid is an entry's place in the index, so it is not the same in every release.
 */
public final class FunctionIndex {
    /** The module that declares most functions, and all those of extensions. */
    public static final String FUNCTIONS = "io.ingotdb.functions";

    /** Past the oids of PostgreSQL's system catalogs, and well before those of the system views. */
    private static final int FIRST_OID = 9200;

    /** The key of an extension's entry is its name between two of these, and then the function's name or the symbol. */
    private static final String EXTENSION_MARK = ":";

    private static final int SHORTEST_LINE = 32;

    private final String text;
    private final int[] lineStarts;

    /** The line at which each module's entries end. They are sorted within a module. */
    private final int[] moduleEnds;

    private final Map<String, List<Routine>> routines = new ConcurrentHashMap<>();
    private final Map<String, List<Operator>> operators = new ConcurrentHashMap<>();

    /** Merges the indexes that the build has written for some modules, each named by its top package. */
    public FunctionIndex(String... modules) {
        this(false, modules);
    }

    /** The entries of the extensions, which no other index has. */
    public static FunctionIndex ofExtensions() {
        return new FunctionIndex(true, FUNCTIONS);
    }

    private FunctionIndex(boolean ofExtensions, String... modules) {
        StringBuilder all = new StringBuilder();
        moduleEnds = new int[modules.length];
        int[] starts = new int[0];
        int lines = 0;
        for (int i = 0; i < modules.length; i++) {
            String index = read(modules[i]);
            starts = Arrays.copyOf(starts, lines + index.length() / SHORTEST_LINE + 1);
            for (int at = 0; at < index.length(); at = index.indexOf('\n', at) + 1) {
                if (isOfExtension(index, at) == ofExtensions) {
                    starts[lines++] = all.length() + at;
                }
            }
            all.append(index);
            moduleEnds[i] = lines;
        }
        text = all.toString();
        lineStarts = Arrays.copyOf(starts, lines);
    }

    private static boolean isOfExtension(String index, int line) {
        return index.startsWith(EXTENSION_MARK, line);
    }

    private static String read(String module) {
        String name = module.replace('.', '/') + "/builtins.index";
        // On the module path, the class itself finds only the resources of its own jar.
        try (InputStream in = FunctionIndex.class.getClassLoader().getResourceAsStream(name)) {
            return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The code of a built-in routine. */
    public static FunctionBody load(Routine.Native body) {
        try {
            return Class.forName(body.binding())
                    .asSubclass(FunctionBody.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the index names a class that is missing: " + body.binding(), e);
        }
    }

    public List<Routine> routines(String name) {
        return isSymbol(name) ? List.of() : entries(routines, name, this::routineAt);
    }

    public List<Operator> operators(String symbol) {
        return entries(operators, symbol, this::operatorAt);
    }

    public @Nullable Routine routine(int oid) {
        int line = oid - FIRST_OID;
        if (line < 0 || line >= lineStarts.length) {
            return null;
        }
        return routines(keyAt(line)).stream()
                .filter(routine -> routine.oid() == oid)
                .findAny()
                .orElse(null);
    }

    public List<Routine> allRoutines() {
        return keys().flatMap(name -> routines(name).stream()).toList();
    }

    public List<Operator> allOperators() {
        return keys().filter(FunctionIndex::isSymbol)
                .flatMap(symbol -> operators(symbol).stream())
                .toList();
    }

    /** New definitions of an extension's routines, and then of its operators. Their signatures may name the given types. */
    public List<CatalogObject> partsOf(String extension, Map<String, SqlType> types, Function<String, Header> headers) {
        String prefix = EXTENSION_MARK + extension + EXTENSION_MARK;
        Map<String, Routine> bySignature = new LinkedHashMap<>();
        List<CatalogObject> symbols = new ArrayList<>();
        for (int line : linesFrom(prefix, key -> key.startsWith(prefix))) {
            String[] fields = fieldsAt(line);
            Routine routine = bySignature.computeIfAbsent(
                    fields[1],
                    signature -> routine(headers.apply(signature.substring(0, signature.indexOf('('))), fields, types));
            String key = fields[0].substring(prefix.length());
            if (isSymbol(key)) {
                symbols.add(operator(headers.apply(key), routine));
            }
        }
        return Stream.concat(bySignature.values().stream(), symbols.stream()).toList();
    }

    /** An extension's routines with one name, in no schema. Only the signatures that pass the test are read. */
    public List<Routine> routinesOf(String extension, String name, Predicate<String> isReadable) {
        String key = EXTENSION_MARK + extension + EXTENSION_MARK + name;
        return linesFrom(key, key::equals).stream()
                .map(this::fieldsAt)
                .filter(fields -> isReadable.test(fields[1]))
                .map(fields -> routine(new Header(0, 0, name, CatalogObject.BOOTSTRAP_ROLE), fields, Map.of()))
                .toList();
    }

    /** The bodies of the extensions' routines, under names such as {@code hstore:akeys(hstore) -> text[]}. Unlike a binding, a name lasts from release to release. */
    public Map<String, Routine.Native> extensionBodies() {
        Map<String, Routine.Native> bodies = new TreeMap<>();
        for (int line = 0; line < lineStarts.length; line++) {
            String[] fields = fieldsAt(line);
            String extension = fields[0].substring(1, fields[0].lastIndexOf(EXTENSION_MARK) + 1);
            bodies.put(extension + fields[1], new Routine.Native(fields[3]));
        }
        return bodies;
    }

    private Stream<String> keys() {
        return IntStream.range(0, lineStarts.length).mapToObj(this::keyAt).distinct();
    }

    private <T> List<T> entries(Map<String, List<T>> cache, String key, IntFunction<T> parser) {
        List<T> cached = cache.get(key);
        if (cached != null) {
            return cached;
        }
        List<T> parsed = new ArrayList<>();
        for (int line : linesFrom(key, key::equals)) {
            parsed.add(parser.apply(line));
        }
        if (!parsed.isEmpty()) {
            cache.put(key, List.copyOf(parsed));
        }
        return parsed;
    }

    /** The lines of each module from the first whose key is not before the given one, for as long as their keys match. */
    private List<Integer> linesFrom(String key, Predicate<String> matches) {
        List<Integer> lines = new ArrayList<>();
        int start = 0;
        for (int end : moduleEnds) {
            for (int line = firstLineFrom(key, start, end); line < end && matches.test(keyAt(line)); line++) {
                lines.add(line);
            }
            start = end;
        }
        return lines;
    }

    private int firstLineFrom(String key, int start, int end) {
        int low = start;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keyAt(middle).compareTo(key) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private String keyAt(int line) {
        return text.substring(lineStarts[line], text.indexOf('\t', lineStarts[line]));
    }

    private String[] fieldsAt(int line) {
        return text.substring(lineStarts[line], text.indexOf('\n', lineStarts[line]))
                .split("\t", -1);
    }

    private Routine routineAt(int line) {
        String[] fields = fieldsAt(line);
        return routine(
                header(line, fields[0]),
                fields,
                fields[0].startsWith("_pg_") ? Map.of("yes_or_no", StandardDomains.YES_OR_NO) : Map.of());
    }

    private static Routine routine(Header header, String[] fields, Map<String, SqlType> types) {
        return new Signature(fields[1], types).toRoutine(header, fields[2], new Routine.Native(fields[3]));
    }

    private Operator operatorAt(int line) {
        String[] fields = fieldsAt(line);
        String name = fields[1].substring(0, fields[1].indexOf('('));
        for (int function : linesFrom(name, name::equals)) {
            if (fieldsAt(function)[1].equals(fields[1])) {
                return operator(header(line, fields[0]), routineAt(function));
            }
        }
        throw new LinkageError("the index has an operator without its function: " + fields[1]);
    }

    private static Operator operator(Header header, Routine function) {
        List<SqlType> operands = function.inputTypes();
        SqlType left = operands.size() == 2 ? operands.get(0) : null;
        return new Operator(header, left, operands.get(operands.size() - 1), function.oid());
    }

    private static Header header(int line, String name) {
        return new Header(
                FIRST_OID + line,
                name.startsWith("_pg_") ? Schema.INFORMATION_SCHEMA : Schema.PG_CATALOG,
                name,
                CatalogObject.BOOTSTRAP_ROLE);
    }

    public static boolean isSymbol(String key) {
        return !key.isEmpty() && !Character.isJavaIdentifierStart(key.charAt(0));
    }
}
