package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the extended syntax allows after the type of a cast.
 *
 * @param fallback the value of DEFAULT ... ON CONVERSION ERROR
 * @param profile the one whose rule applies, if it is not the session's
 * @param context the context to ask that profile about, if it is not "explicit"
 */
public record CastClauses(
        List<String> formats,
        @Nullable Expression fallback,
        @Nullable String profile,
        @Nullable String context) {}
