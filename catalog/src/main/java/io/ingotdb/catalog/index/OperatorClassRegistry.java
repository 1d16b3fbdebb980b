package io.ingotdb.catalog.index;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operator classes in {@code operator-classes.txt}. A B-tree with default classes never needs them read. */
public final class OperatorClassRegistry {
    private static final String NONE = "-";
    private static final List<OperatorClass> ALL = read();

    private static final Map<IndexMethod, List<OperatorClass>> BY_METHOD =
            ALL.stream().collect(Collectors.groupingBy(each -> each.family().method()));

    private OperatorClassRegistry() {}

    /** Those that are built in, and those of a database's extensions. */
    public static List<OperatorClass> available(Catalog catalog) {
        return Lists.filter(ALL, each -> each.family().isAvailable(catalog));
    }

    public static @Nullable OperatorClass named(Catalog catalog, IndexMethod method, String name) {
        return first(catalog, method, each -> each.name().equals(name));
    }

    /** The class for the type itself, or else one that takes its values as they are, that of a preferred type first. */
    public static @Nullable OperatorClass defaultFor(Catalog catalog, IndexMethod method, SqlType declared) {
        SqlType type = declared.base();
        OperatorClass found = first(catalog, method, each -> each.isDefault() && each.isDeclaredFor(type));
        if (found == null) {
            found = first(
                    catalog, method, each -> each.isDefault() && isPreferred(each) && each.accepts(catalog, type));
        }
        return found != null ? found : first(catalog, method, each -> each.isDefault() && each.accepts(catalog, type));
    }

    /** Null for a type that PostgreSQL lacks, and for a class that only an older release accepted. */
    public static @Nullable OperatorClass of(Catalog catalog, Index index, Index.Part part) {
        SqlType type = part.expression().type();
        if (part.operatorClass() == null) {
            return defaultFor(catalog, IndexMethod.of(index), type);
        }
        OperatorClass named = named(catalog, IndexMethod.of(index), part.operatorClass());
        return named != null && named.accepts(catalog, type) ? named : null;
    }

    /** How one column of an index is searched; null if it cannot be. */
    public static @Nullable SearchKind searchOf(Catalog catalog, Index index, Index.Part part) {
        OperatorClass used = of(catalog, index, part);
        return used == null ? null : used.search();
    }

    private static boolean isPreferred(OperatorClass candidate) {
        SqlType input = Types.byName(candidate.inputType());
        return input != null && input.isPreferred();
    }

    private static @Nullable OperatorClass first(Catalog catalog, IndexMethod method, Predicate<OperatorClass> test) {
        for (OperatorClass each : BY_METHOD.getOrDefault(method, List.of())) {
            if (test.test(each) && each.family().isAvailable(catalog)) {
                return each;
            }
        }
        return null;
    }

    private static List<OperatorClass> read() {
        List<OperatorClass> classes = new ArrayList<>();
        String extension = null;
        OperatorClass.Family family = null;
        for (String line : text().split("\n", -1)) {
            String[] words = line.strip().split(" ", -1);
            switch (words[0]) {
                case "extension" -> extension = words[1];
                case "family" ->
                    family = new OperatorClass.Family(
                            Integer.parseInt(words[1]),
                            IndexMethod.valueOf(words[2].toUpperCase(Locale.ROOT)),
                            words[3],
                            extension);
                case "class" ->
                    classes.add(new OperatorClass(
                            Integer.parseInt(words[1]),
                            words[2],
                            requireNonNull(family),
                            words[3],
                            !words[4].equals(NONE),
                            words[5].equals(NONE) ? null : words[5],
                            words[6].equals(NONE) ? null : SearchKind.valueOf(words[6])));
                case "#", "" -> {}
                default -> throw new IllegalStateException("a bad line of operator-classes.txt: " + line);
            }
        }
        return List.copyOf(classes);
    }

    private static String text() {
        try (InputStream in = OperatorClassRegistry.class.getResourceAsStream("operator-classes.txt")) {
            return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
