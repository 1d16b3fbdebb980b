package io.ingotdb.codegen;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Writes a small class for each {@link Builtin} method, and one index of those of the module, so that a server finds and loads a
 * function on first use without reflection over the rest.
 *
 * <p>The index is sorted, with tab-separated fields: the function's name or the operator's symbol, the signature,
 * flags, and the class. The flags are the kind ({@code f}, {@code a} or {@code w}), the volatility ({@code i}, {@code
 * s} or {@code v}) and the strictness ({@code t} or {@code f}).
 */
@SupportedAnnotationTypes({
    "io.ingotdb.codegen.Builtin",
    "io.ingotdb.codegen.Builtin.Overloads",
    "io.ingotdb.codegen.PartOf"
})
public final class BuiltinProcessor extends AbstractProcessor {
    private final Set<String> index = new TreeSet<>();
    private final Set<String> declared = new HashSet<>();

    /** The module's top package, where its index goes: the first three parts of any of its packages. */
    private String module = "";

    /** Called by the compiler. */
    public BuiltinProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Map<TypeElement, List<ExecutableElement>> families = new LinkedHashMap<>();
        for (Element method : round.getElementsAnnotatedWithAny(Set.of(Builtin.class, Builtin.Overloads.class))) {
            families.computeIfAbsent(
                            (TypeElement) requireNonNull(method.getEnclosingElement()), family -> new ArrayList<>())
                    .add((ExecutableElement) method);
        }
        try {
            for (Map.Entry<TypeElement, List<ExecutableElement>> family : families.entrySet()) {
                writeBindings(family.getKey(), family.getValue());
            }
            if (round.processingOver() && !index.isEmpty()) {
                writeIndex();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private void writeBindings(TypeElement family, List<ExecutableElement> methods) throws IOException {
        String holder = family.getQualifiedName() + "Bindings";
        module = String.join(".", List.of(holder.split("\\.", -1)).subList(0, 3));
        int dot = holder.lastIndexOf('.');
        StringBuilder source = new StringBuilder("package " + holder.substring(0, dot) + ";\n\n");
        source.append("import io.ingotdb.functions.call.Call;\nimport io.ingotdb.functions.call.FunctionBody;\n\n");
        source.append("final class ").append(holder.substring(dot + 1)).append(" {\n");
        for (int i = 0; i < methods.size(); i++) {
            ExecutableElement method = methods.get(i);
            Binding binding = new Binding(family, method, method.getSimpleName() + "_" + i);
            source.append(binding.source());
            for (Builtin declaration : method.getAnnotationsByType(Builtin.class)) {
                declare(declaration, binding, holder, method);
            }
        }
        try (Writer out =
                processingEnv.getFiler().createSourceFile(holder, family).openWriter()) {
            out.write(source + "}\n");
        }
    }

    private void declare(Builtin declaration, Binding binding, String holder, Element method) {
        String signature = declaration.value();
        PartOf extension = Objects.requireNonNull(method.getEnclosingElement()).getAnnotation(PartOf.class);
        String prefix = extension == null ? "" : ":" + extension.value() + ":";
        int open = signature.indexOf('(');
        int arrow = signature.lastIndexOf(") -> ");
        if (open < 1 || arrow < open || !declared.add(prefix + signature.substring(0, arrow))) {
            processingEnv
                    .getMessager()
                    .printMessage(Diagnostic.Kind.ERROR, "malformed or repeated signature: " + signature, method);
            return;
        }
        char volatility;
        if (declaration.isVolatile()) {
            volatility = 'v';
        } else if (declaration.stable()) {
            volatility = 's';
        } else {
            volatility = 'i';
        }
        String entry = "\t" + signature + "\t" + binding.kind() + volatility + (binding.isStrict() ? 't' : 'f') + "\t"
                + holder + "$" + binding.name();
        index.add(prefix + signature.substring(0, open) + entry);
        for (String symbol : declaration.operator()) {
            index.add(prefix + symbol + entry);
        }
    }

    private void writeIndex() throws IOException {
        try (Writer out = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, module, "builtins.index")
                .openWriter()) {
            for (String line : index) {
                out.write(line + "\n");
            }
        }
    }
}
