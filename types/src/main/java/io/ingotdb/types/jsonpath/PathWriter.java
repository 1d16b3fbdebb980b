package io.ingotdb.types.jsonpath;

import io.ingotdb.types.json.JsonWriter;
import io.ingotdb.types.json.Jsonb;
import java.util.stream.Collectors;

/** Prints a path in its canonical spelling. */
final class PathWriter {
    private static final int SIGN_PRECEDENCE = 5;
    private static final int PRIMARY_PRECEDENCE = 6;

    private final StringBuilder out = new StringBuilder();

    private PathWriter() {}

    static String format(PathNode node) {
        PathWriter writer = new PathWriter();
        writer.write(node, true);
        return writer.out.toString();
    }

    private static int precedence(PathNode node) {
        if (node instanceof PathNode.Binary binary) {
            return binary.operator().precedence();
        }
        return node instanceof PathNode.Signed ? SIGN_PRECEDENCE : PRIMARY_PRECEDENCE;
    }

    /** Only operators take the parentheses. */
    private void write(PathNode node, boolean parenthesize) {
        boolean wrap = parenthesize && (precedence(node) < PRIMARY_PRECEDENCE || node instanceof PathNode.LikeRegex);
        out.append(wrap ? "(" : "");
        if (node instanceof PathNode.Literal literal) {
            JsonWriter.append(out, literal.value());
        } else if (node instanceof PathNode.Variable variable) {
            JsonWriter.appendString(out.append('$'), variable.name());
        } else if (node instanceof PathNode.Context context) {
            out.append(
                    switch (context) {
                        case ROOT -> "$";
                        case CURRENT -> "@";
                        case LAST -> "last";
                    });
        } else if (node instanceof PathNode.Chain chain) {
            chain(chain);
        } else if (node instanceof PathNode.Signed signed) {
            out.append(signed.negative() ? '-' : '+');
            operand(signed.operand(), node);
        } else if (node instanceof PathNode.Binary binary) {
            operand(binary.left(), node);
            out.append(' ').append(binary.operator().symbol()).append(' ');
            operand(binary.right(), node);
        } else if (node instanceof PathNode.Check check) {
            out.append(
                    switch (check.kind()) {
                        case NOT -> "!(";
                        case EXISTS -> "exists (";
                        case IS_UNKNOWN -> "(";
                    });
            write(check.operand(), false);
            out.append(check.kind() == PathNode.CheckKind.IS_UNKNOWN ? ") is unknown" : ")");
        } else if (node instanceof PathNode.LikeRegex like) {
            operand(like.operand(), node);
            JsonWriter.appendString(out.append(" like_regex "), like.pattern());
            out.append(like.flags().isEmpty() ? "" : " flag \"" + like.flags() + '"');
        }
        out.append(wrap ? ")" : "");
    }

    private void operand(PathNode operand, PathNode parent) {
        write(operand, precedence(operand) <= precedence(parent));
    }

    private void chain(PathNode.Chain chain) {
        PathNode start = chain.start();
        boolean wrap = start.isPredicate()
                || precedence(start) < PRIMARY_PRECEDENCE
                || (start instanceof PathNode.Literal literal && literal.value() instanceof Jsonb.JsonNumber);
        out.append(wrap ? "(" : "");
        write(start, false);
        out.append(wrap ? ")" : "");
        chain.steps().forEach(this::step);
    }

    private void step(PathStep step) {
        if (step instanceof PathStep.Member member) {
            JsonWriter.appendString(out.append('.'), member.key());
        } else if (step instanceof PathStep.Wildcard wildcard) {
            out.append(wildcard == PathStep.Wildcard.MEMBERS ? ".*" : "[*]");
        } else if (step instanceof PathStep.Elements elements) {
            char separator = '[';
            for (PathStep.Subscript subscript : elements.subscripts()) {
                out.append(separator);
                separator = ',';
                write(subscript.from(), false);
                if (subscript.to() != null) {
                    out.append(" to ");
                    write(subscript.to(), false);
                }
            }
            out.append(']');
        } else if (step instanceof PathStep.Descendants levels) {
            out.append(".**");
            if (levels.from() != 0 || levels.to() != PathStep.Descendants.LAST) {
                out.append('{')
                        .append(level(levels.from()))
                        .append(levels.from() == levels.to() ? "" : " to " + level(levels.to()))
                        .append('}');
            }
        } else if (step instanceof PathStep.Filter filter) {
            out.append("?(");
            write(filter.predicate(), false);
            out.append(')');
        } else if (step instanceof PathStep.Call call) {
            out.append('.')
                    .append(call.method().spelling())
                    .append(call.arguments().stream().map(Jsonb::toString).collect(Collectors.joining(",", "(", ")")));
        }
    }

    private static String level(int level) {
        return level == PathStep.Descendants.LAST ? "last" : Integer.toString(level);
    }
}
