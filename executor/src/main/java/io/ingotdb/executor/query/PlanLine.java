package io.ingotdb.executor.query;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A node as EXPLAIN shows it: a heading, the same facts one by one for the structured formats, details, and the nodes under it. */
final class PlanLine {
    final Map<String, Object> facts = new LinkedHashMap<>();
    final Map<String, Object> details = new LinkedHashMap<>();
    final List<PlanLine> children = new ArrayList<>();

    String heading;

    /** For a subquery or a WITH query, the name that it goes by. */
    @Nullable
    String role;

    PlanLine(String nodeType) {
        heading = nodeType;
        facts.put("Node Type", nodeType);
    }

    PlanLine fact(String name, Object value, String inHeading) {
        facts.put(name, value);
        heading += inHeading;
        return this;
    }

    /** Adds the lines of PostgreSQL's text layout. The margin is that of this node's arrow, or -1 at the top. */
    void print(List<String> lines, int margin) {
        int arrow = role == null ? margin : margin + 2;
        if (role != null) {
            lines.add(" ".repeat(margin) + role);
        }
        lines.add(arrow < 0 ? heading : " ".repeat(arrow) + "->  " + heading);
        int inner = arrow < 0 ? 2 : arrow + 6;
        details.forEach((name, value) -> lines.add(" ".repeat(inner) + name + ": "
                + (value instanceof List<?> list
                        ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        : value)));
        children.forEach(child -> child.print(lines, inner));
    }

    Map<String, Object> toMap() {
        Map<String, Object> members = new LinkedHashMap<>();
        // No node is parallel or disabled, but the programs that read plans expect these members.
        members.put("Node Type", requireNonNull(facts.get("Node Type")));
        members.put("Parallel Aware", false);
        members.put("Async Capable", false);
        members.putAll(facts);
        members.put("Disabled", false);
        if (role != null) {
            members.put("Subplan Name", role);
        }
        members.putAll(details);
        if (!children.isEmpty()) {
            members.put("Plans", Lists.map(children, PlanLine::toMap));
        }
        return members;
    }
}
