package io.ingotdb.types.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Where the hyphens of an EAN-13 go, which depends on who issued it. */
final class ProductRanges {
    private ProductRanges() {}

    private static final NavigableMap<String, List<Integer>> GROUPS = read();

    static String hyphenated(String ean) {
        StringJoiner out = new StringJoiner("-");
        int start = 0;
        for (int length : GROUPS.floorEntry(ean).getValue()) {
            out.add(ean.substring(start, start + length));
            start += length;
        }
        return out.toString();
    }

    private static NavigableMap<String, List<Integer>> read() {
        NavigableMap<String, List<Integer>> groups = new TreeMap<>();
        try (InputStream in = requireNonNull(ProductRanges.class.getResourceAsStream("product-ranges.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                List<String> words = List.of(line.split(" ", -1));
                if (!line.startsWith("#")) {
                    groups.put(words.get(0), Lists.map(words.subList(1, words.size()), Integer::valueOf));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return groups;
    }
}
