package io.ingotdb.linker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a folder of classes in place. Running it again changes nothing. */
public final class Linker {
    private static final String SUFFIX = ".class";

    private final Path folder;
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Set<ClassNode> changed = new LinkedHashSet<>();

    private Linker(Path folder) {
        this.folder = folder;
    }

    /** Each argument is a folder. */
    public static void main(String[] arguments) throws IOException {
        for (String argument : arguments) {
            new Linker(Path.of(argument)).link();
        }
    }

    private void link() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(SUFFIX)).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
        for (ClassNode node : classes.values()) {
            if (isLeftOver(node)) {
                Files.delete(folder.resolve(node.name + SUFFIX));
            }
        }
        for (ClassNode node : classes.values()) {
            link(node);
        }
        for (ClassNode node : changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Files.write(folder.resolve(node.name + SUFFIX), writer.toByteArray());
        }
    }

    /** Whether it was generated for a class that has since been compiled again or removed. */
    private boolean isLeftOver(ClassNode node) {
        if (!node.name.contains(LambdaClass.INFIX)) {
            return false;
        }
        ClassNode host = classes.get(node.nestHostClass);
        return host == null || host.nestMembers == null || !host.nestMembers.contains(node.name);
    }

    private void link(ClassNode node) {
        Map<String, LambdaClass> lambdas = new LinkedHashMap<>();
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (LambdaClass.accepts(site)) {
                    renameBody(node, site);
                    LambdaClass lambda = lambdas.computeIfAbsent(
                            LambdaClass.shapeOf(site),
                            shape -> new LambdaClass(node.name + LambdaClass.INFIX + lambdas.size(), site));
                    method.instructions.set(site, lambda.add(site));
                    changed.add(node);
                } else if (RecordMethods.accepts(site)) {
                    RecordMethods.rewrite(node.name, method, site);
                    changed.add(node);
                }
            }
        }
        // As members of the nest they may call the private methods that hold the lambdas' bodies.
        ClassNode host = node.nestHostClass == null ? node : classes.get(node.nestHostClass);
        for (LambdaClass lambda : lambdas.values()) {
            ClassNode generated = lambda.generate(requireNonNull(host));
            host.visitNestMember(generated.name);
            changed.add(host);
            changed.add(generated);
        }
    }

    /** Tools that read bytecode take a method with the compiler's name for the target of an {@code invokedynamic}, and look for that in vain. */
    private static void renameBody(ClassNode node, InvokeDynamicInsnNode site) {
        Handle body = (Handle) site.bsmArgs[1];
        if (!body.getName().startsWith("lambda$")) {
            return;
        }
        String name = body.getName().substring("lambda$".length());
        for (MethodNode method : node.methods) {
            if (method.name.equals(body.getName())) {
                method.name = name;
            }
        }
        site.bsmArgs = site.bsmArgs.clone();
        site.bsmArgs[1] = new Handle(body.getTag(), body.getOwner(), name, body.getDesc(), body.isInterface());
    }
}
