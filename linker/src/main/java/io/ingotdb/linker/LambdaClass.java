package io.ingotdb.linker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class of those lambdas of one class that implement the same interface and capture the same types. It tells them apart by a
 * number, so a table of a hundred lambdas loads one class.
 */
final class LambdaClass {
    static final String INFIX = "$$Linked";

    private static final String NUMBER = "number";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final List<Type> PRIMITIVES = List.of(
            Type.BOOLEAN_TYPE,
            Type.CHAR_TYPE,
            Type.BYTE_TYPE,
            Type.SHORT_TYPE,
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE);
    private static final List<Class<?>> WRAPPERS = List.of(
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    /** @param signature the method's types with the interface's type arguments filled in */
    private record Body(Handle target, Type signature) {}

    private final Type self;
    private final Type implemented;
    private final Type[] captured;
    private final String methodName;
    private final Type erased;
    private final List<Body> bodies = new ArrayList<>();

    LambdaClass(String name, InvokeDynamicInsnNode first) {
        self = Type.getObjectType(name);
        implemented = Type.getReturnType(first.desc);
        captured = Type.getArgumentTypes(first.desc);
        methodName = first.name;
        erased = (Type) first.bsmArgs[0];
    }

    /** Lambdas that are serializable or need bridge methods have another bootstrap method, and are left as they are. */
    static boolean accepts(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    static String shapeOf(InvokeDynamicInsnNode site) {
        return site.name + site.desc + site.bsmArgs[0];
    }

    /** Takes on a lambda, and returns the instruction that gives its object. */
    AbstractInsnNode add(InvokeDynamicInsnNode site) {
        String member = memberFor(bodies.size());
        bodies.add(new Body((Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]));
        return captured.length == 0
                ? new FieldInsnNode(Opcodes.GETSTATIC, self.getInternalName(), member, implemented.getDescriptor())
                : new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), member, site.desc);
    }

    ClassNode generate(ClassNode nestHost) {
        ClassNode node = new ClassNode();
        node.visit(
                nestHost.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {implemented.getInternalName()});
        node.visitNestHost(nestHost.name);
        writeConstructor(node);
        if (captured.length == 0) {
            writeConstants(node);
        } else {
            writeFactories(node);
        }
        writeMethod(node);
        return node;
    }

    private void writeConstructor(ClassNode node) {
        GeneratorAdapter code = method(node, Opcodes.ACC_PRIVATE, "<init>", constructor());
        code.loadThis();
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT.getInternalName(), "<init>", "()V", false);
        Type[] fields = Type.getArgumentTypes(constructor());
        for (int i = 0; i < fields.length; i++) {
            String name = i < captured.length ? fieldFor(i) : NUMBER;
            node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, name, fields[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, name, fields[i]);
        }
        code.returnValue();
    }

    private void writeConstants(ClassNode node) {
        GeneratorAdapter code = method(node, Opcodes.ACC_STATIC, "<clinit>", "()V");
        for (int i = 0; i < bodies.size(); i++) {
            node.visitField(
                    Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, memberFor(i), implemented.getDescriptor(), null, null);
            construct(code, i);
            code.putStatic(self, memberFor(i), implemented);
        }
        code.returnValue();
    }

    private void writeFactories(ClassNode node) {
        for (int i = 0; i < bodies.size(); i++) {
            GeneratorAdapter code =
                    method(node, Opcodes.ACC_STATIC, memberFor(i), Type.getMethodDescriptor(implemented, captured));
            construct(code, i);
            code.returnValue();
        }
    }

    private void construct(GeneratorAdapter code, int number) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        if (bodies.size() > 1) {
            code.push(number);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, self.getInternalName(), "<init>", constructor(), false);
    }

    private String constructor() {
        List<Type> parameters = new ArrayList<>(List.of(captured));
        if (bodies.size() > 1) {
            parameters.add(Type.INT_TYPE);
        }
        return Type.getMethodDescriptor(Type.VOID_TYPE, parameters.toArray(new Type[0]));
    }

    private void writeMethod(ClassNode node) {
        GeneratorAdapter code = method(node, Opcodes.ACC_PUBLIC, methodName, erased.getDescriptor());
        if (bodies.size() == 1) {
            call(code, bodies.get(0));
            return;
        }
        Label[] cases = new Label[bodies.size()];
        Arrays.setAll(cases, i -> new Label());
        code.loadThis();
        code.getField(self, NUMBER, Type.INT_TYPE);
        code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
        for (int i = 0; i < cases.length; i++) {
            code.mark(cases[i]);
            code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            call(code, bodies.get(i));
        }
    }

    private void call(GeneratorAdapter code, Body body) {
        Handle target = body.target;
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, fieldFor(i), captured[i]);
        }
        Type[] given = erased.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            Type actual = body.signature.getArgumentTypes()[i];
            code.loadArg(i);
            convert(code, given[i], actual);
            convert(code, actual, wanted.get(captured.length + i));
        }
        code.visitMethodInsn(
                opcodeFor(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A result that is not wanted may stay on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcodeFor(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        };
    }

    /** Casts, boxes, unboxes or widens, as a method's invocation does. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
            code.cast(from, to);
        } else if (PRIMITIVES.contains(from)) {
            code.valueOf(from);
        } else if (PRIMITIVES.contains(to)) {
            int wrapped = WRAPPERS.stream().map(Type::getType).toList().indexOf(from);
            Type unboxed = wrapped < 0 ? to : PRIMITIVES.get(wrapped);
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else if (!to.equals(OBJECT)) {
            code.checkCast(to);
        }
    }

    private static GeneratorAdapter method(ClassNode node, int access, String name, String descriptor) {
        return new GeneratorAdapter(node.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    private static String memberFor(int number) {
        return "lambda" + number;
    }

    private static String fieldFor(int position) {
        return "captured" + position;
    }
}
