package io.ingotdb.types.search;

import io.ingotdb.types.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A {@link TextQuery} in the shape in which PostgreSQL compares and rewrites it: an operator's operands go from right to left, and may be more than two. */
public record QueryTree(TextQuery node, List<QueryTree> operands) implements Comparable<QueryTree> {
    private static final int CRC_POLYNOMIAL = 0xEDB88320;

    public static QueryTree of(TextQuery query) {
        if (query instanceof TextQuery.Binary binary) {
            return new QueryTree(query, List.of(of(binary.right()), of(binary.left())));
        }
        return new QueryTree(query, query instanceof TextQuery.Not not ? List.of(of(not.operand())) : List.of());
    }

    /** Whether it is an AND or an OR, whose operands may be regrouped. */
    public boolean isCommutative() {
        return node instanceof TextQuery.Binary binary && binary.connective() != TextQuery.Connective.PHRASE;
    }

    public boolean hasOperatorOf(QueryTree other) {
        return rank() == other.rank();
    }

    /** With each run of ANDs or of ORs as one operator, whose operands are in order. */
    public QueryTree normalized() {
        List<QueryTree> merged = new ArrayList<>();
        for (QueryTree operand : operands) {
            QueryTree part = operand.normalized();
            merged.addAll(isCommutative() && hasOperatorOf(part) ? part.operands : List.of(part));
        }
        if (isCommutative()) {
            Collections.sort(merged);
        }
        return new QueryTree(node, merged);
    }

    public TextQuery toQuery() {
        List<TextQuery> parts = operands.stream().map(QueryTree::toQuery).toList();
        if (!(node instanceof TextQuery.Binary binary)) {
            return parts.isEmpty() ? node : new TextQuery.Not(parts.get(0));
        }
        TextQuery joined = binary.with(parts.get(1), parts.get(0));
        for (int i = parts.size() - 1; i > 1; i--) {
            joined = binary.with(parts.get(i), joined);
        }
        return joined;
    }

    /** The order has no meaning, but it shows in what is rewritten. Weights and prefix marks do not count. */
    @Override
    public int compareTo(QueryTree other) {
        int order = rank() != other.rank() ? other.rank() - rank() : other.operands.size() - operands.size();
        for (int i = 0; order == 0 && i < operands.size(); i++) {
            order = operands.get(i).compareTo(other.operands.get(i));
        }
        if (order == 0 && node instanceof TextQuery.Term term && other.node instanceof TextQuery.Term second) {
            order = Integer.compare(checksum(second.lexeme()), checksum(term.lexeme()));
            return order != 0 ? order : Utf8.compare(term.lexeme(), second.lexeme());
        }
        return order == 0 && node instanceof TextQuery.Binary phrase && other.node instanceof TextQuery.Binary second
                ? second.distance() - phrase.distance()
                : order;
    }

    private int rank() {
        return node instanceof TextQuery.Binary binary
                ? switch (binary.connective()) {
                    case AND -> 2;
                    case OR -> 3;
                    case PHRASE -> 4;
                }
                : node instanceof TextQuery.Not ? 1 : 0;
    }

    /** PostgreSQL's old CRC, which takes the table of the reflected CRC-32 and shifts the other way. */
    private static int checksum(String lexeme) {
        int crc = -1;
        for (byte next : lexeme.getBytes(StandardCharsets.UTF_8)) {
            int entry = ((crc >>> 24) ^ next) & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                entry = (entry >>> 1) ^ ((entry & 1) * CRC_POLYNOMIAL);
            }
            crc = entry ^ (crc << Byte.SIZE);
        }
        return ~crc;
    }
}
