package io.ingotdb.codegen;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The generated class that checks for nulls, unboxes the arguments and calls one built-in method. */
record Binding(TypeElement family, ExecutableElement method, String name) {
    char kind() {
        String result = plain(method.getReturnType());
        if (result.endsWith(".Accumulator")) {
            return 'a';
        }
        return result.endsWith(".WindowFunction") ? 'w' : 'f';
    }

    boolean isStrict() {
        return kind() == 'f' && parameters().stream().noneMatch(Binding::isNullable);
    }

    String source() {
        int arity = parameters().size();
        List<String> names = IntStream.range(0, arity).mapToObj(i -> "a" + i).toList();
        String formals = names.stream().map(argument -> ", Object " + argument).collect(Collectors.joining());
        String spread = IntStream.range(0, arity)
                .mapToObj(i -> isTrigger() ? ", null" : ", arguments[" + i + "]")
                .collect(Collectors.joining());
        return """
                    public static final class %s extends FunctionBody {
                        public Object call(Call call, Object[] arguments) {
                            return call%d(call%s);
                        }

                        public Object call%d(Call call%s) {
                %s        }
                    }
                """.formatted(name, arity, spread, arity, formals, body(names));
    }

    private String body(List<String> names) {
        StringBuilder body = new StringBuilder();
        StringJoiner arguments =
                new StringJoiner(", ", family.getSimpleName() + "." + method.getSimpleName() + "(", ")");
        for (VariableElement parameter : method.getParameters().subList(0, injectedCount())) {
            String type = plain(parameter.asType());
            arguments.add(type.endsWith(".Call") ? "call" : "(" + type + ") call.session()");
        }
        for (int i = 0; i < names.size(); i++) {
            VariableElement parameter = parameters().get(i);
            if (!isNullable(parameter)) {
                body.append("            if (").append(names.get(i)).append(" == null) return null;\n");
            }
            arguments.add(unboxed(names.get(i), parameter.asType()));
        }
        boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
        return body + "            " + (isVoid ? arguments + "; return \"\";\n" : "return " + arguments + ";\n");
    }

    private static String unboxed(String argument, TypeMirror type) {
        return switch (plain(type)) {
            case "long" -> "(%1$s instanceof Long ? (long) %1$s : ((Number) %1$s).longValue())".formatted(argument);
            case "double" ->
                "(%1$s instanceof Double ? (double) %1$s : ((Number) %1$s).doubleValue())".formatted(argument);
            case "java.lang.Object" -> argument;
            default -> "(" + plain(type) + ") " + argument;
        };
    }

    /** A trigger passes its firing as the one argument. A query passes none. */
    private boolean isTrigger() {
        return parameters().stream()
                .anyMatch(parameter -> plain(parameter.asType()).endsWith(".TriggerCall"));
    }

    /** How many leading parameters are not SQL arguments: the {@code Call}, the session's context, or both. */
    private int injectedCount() {
        return (int) method.getParameters().stream()
                .map(parameter -> plain(parameter.asType()))
                .takeWhile(type -> type.endsWith(".Call") || type.endsWith("Context"))
                .count();
    }

    private List<? extends VariableElement> parameters() {
        return method.getParameters()
                .subList(injectedCount(), method.getParameters().size());
    }

    private static boolean isNullable(VariableElement parameter) {
        return parameter.asType().getAnnotationMirrors().stream()
                .anyMatch(annotation -> annotation.toString().endsWith("Nullable"));
    }

    /** A type's name without its annotations. */
    private static String plain(TypeMirror type) {
        return type.toString().replaceAll("\\s*@[\\w.]+\\s*", "");
    }
}
