package io.ingotdb.ddl.routine;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.functions.extension.Installation;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * Finds the body of a function in the language {@code internal} or {@code c}. No code is ever loaded: such a function is another
 * name for one that is built in, or that belongs to an extension. People define them to declare a function IMMUTABLE.
 */
record Aliases(Editor editor, Routine routine) {
    /** By symbol, the SQL names of the functions whose symbols differ from their names. */
    private static final Map<String, List<String>> NAMES = readNames();

    Routine.Body builtin(String symbol) {
        return bodyAmong(candidates(symbol, each -> each.oid() < CatalogObject.FIRST_USER_OID), symbol);
    }

    /** The library is a path that ends in the name of an extension. */
    Routine.Body inLibrary(String library, String symbol) {
        String file = library.substring(library.lastIndexOf('/') + 1).replaceFirst("\\.(so|dll|dylib)$", "");
        Bundle bundle = Bundles.find(file.equals("_int") ? "intarray" : file);
        if (bundle == null) {
            throw SqlException.unsupported("a function in C")
                    .hint("Such a function can only be another name for a function of an extension.");
        }
        Extension extension = Extension.find(editor.catalog(), bundle.name());
        if (extension != null) {
            return bodyAmong(candidates(symbol, each -> extension.members().contains(each.oid())), symbol);
        }
        return namesOf(symbol).stream()
                .flatMap(name -> Installation.independentRoutines(bundle, name).stream())
                .filter(this::hasSameTypes)
                .map(Routine::body)
                .findFirst()
                .orElseThrow(() -> SqlException.unsupported("the function \"" + symbol + "\" without its extension")
                        .hint("Run CREATE EXTENSION %s first.", Identifiers.quote(bundle.name())));
    }

    private static List<String> namesOf(String symbol) {
        return NAMES.getOrDefault(symbol, List.of(symbol));
    }

    private boolean hasSameTypes(Routine candidate) {
        return candidate.inputTypes().equals(routine.inputTypes())
                && candidate.returnType().equals(routine.returnType())
                && candidate.returnsSet() == routine.returnsSet();
    }

    private List<Routine> candidates(String symbol, Predicate<Routine> isInLibrary) {
        return namesOf(symbol).stream()
                .flatMap(name -> editor.catalog().routines(name).stream())
                .filter(each -> each.kind() == routine.kind() && isInLibrary.test(each))
                .toList();
    }

    /** Code is safe only for the types that it declares. Code for many types is reached through a call, which resolves them. */
    private Routine.Body bodyAmong(List<Routine> candidates, String symbol) {
        for (Routine candidate : candidates) {
            if (hasSameTypes(candidate)) {
                return candidate.body();
            }
        }
        for (Routine candidate : candidates) {
            if (Lists.any(candidate.inputTypes(), Columns::isPseudoType)) {
                return callOf(candidate);
            }
        }
        if (candidates.isEmpty()) {
            throw new SqlException(SqlState.UNDEFINED_FUNCTION, "there is no built-in function named \"%s\"", symbol);
        }
        throw SqlException.unsupported("calling the function \"" + symbol + "\" with other types than its own");
    }

    private Routine.Body callOf(Routine target) {
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        List<Routine.Parameter> inputs = routine.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            arguments.add((inputs.get(i).mode() == Routine.Mode.VARIADIC ? "VARIADIC $" : "$") + (i + 1));
        }
        return new Routine.Text(
                "sql",
                "SELECT " + Descriptions.qualified(editor.session, target, false) + arguments,
                CastProfiles.POSTGRES);
    }

    private static Map<String, List<String>> readNames() {
        Map<String, List<String>> names = new HashMap<>();
        try (InputStream in = requireNonNull(Aliases.class.getResourceAsStream("symbols.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                List<String> words = line.startsWith("#") ? List.of() : List.of(line.split(" ", -1));
                words.stream()
                        .skip(1)
                        .forEach(symbol -> names.computeIfAbsent(symbol, key -> new ArrayList<>())
                                .add(words.get(0)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }
}
